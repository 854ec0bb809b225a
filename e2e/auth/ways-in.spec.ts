import { randomInt } from 'node:crypto';
import path from 'node:path';

import { TOTP } from 'otpauth';
import { Address, PersonalMessage, Secp256k1, Signature } from 'ox';

import {
  button,
  enterCode,
  expectSignedIn,
  field,
  heading,
  signInWithForm,
  signOutByMenu,
} from '../steps';
import { expect, newAccountDetails } from '../support/fixtures';
import { runScript } from '../support/runScript';
import { test } from './counterparts';

test('an email code, an email link confirmed elsewhere, and a ticket', async ({
  page,
  browser,
  account,
  mail,
  server,
}) => {
  await page.goto('/sign-in');
  await field(page, 'Email').fill(account.email);
  await button(page, 'Send me a code').click();
  await enterCode(page, (await mail.code(account.email)).replace(/(...)/, '$1 '));
  await signOutByMenu(page);

  await field(page, 'Email').fill(account.email);
  await button(page, 'Send me a link').click();
  const [link] = /http\S+/.exec((await mail.next(account.email)).text);
  const phone = await browser.newPage();
  await phone.request.get(link); // A mail scanner.
  await phone.goto(link);
  await expect(
    phone.getByText(await page.getByTestId('link-match').innerText(), { exact: true }),
  ).toBeVisible();
  await expect(page.getByText('Waiting for you to confirm')).toBeVisible();
  await button(phone, 'Yes, sign in').click();
  await signOutByMenu(page);
  expect(await phone.context().cookies()).toEqual([]);
  await phone.close();

  const ticket = await runScript(
    server,
    path.join(import.meta.dirname, 'mintTicket.js'),
    account.email,
  );
  await page.goto(`/sign-in?ticket=${ticket}`);
  await button(page, 'Continue').click();
  await expectSignedIn(page);
});

test('a username and a phone, as first and as second factor', async ({
  signedInPage: page,
  account,
  sms,
}) => {
  const digits = String(randomInt(1e6, 1e7));
  await page.goto('/account');
  await button(page, 'Add: Username').click();
  await page.getByRole('textbox', { name: 'Username' }).fill(`Sample_${digits}`);
  await button(page, 'Save').click();
  await button(page, 'Add: Phone number').click();
  await field(page, 'Phone number').fill(`+1 (555) ${digits}`);
  await button(page, 'Continue').click();
  await enterCode(page, await sms.code());
  await expect(button(page, 'Remove: Phone number')).toBeVisible();
  await signOutByMenu(page);

  await button(page, 'Use phone').click();
  await field(page, 'Phone number').fill(`+1555${digits}`);
  await button(page, 'Text me a code').click();
  await enterCode(page, await sms.code());
  await page.getByRole('link', { name: 'Account', exact: true }).click();
  await button(page, 'Turn on: Two-step by text message').click();
  await button(page, 'Turn on').click();
  await button(page, 'Done').click();
  await signOutByMenu(page);

  await button(page, 'Use username').click();
  await field(page, 'Username').fill(` SAMPLE_${digits}`);
  await field(page, 'Password').fill(account.password);
  await button(page, 'Sign in').click();
  await button(page, 'Send the code').click();
  await enterCode(page, await sms.code());
  await expectSignedIn(page);
});

test('an authenticator app guards a password and a reset, and backup codes stand in', async ({
  signedInPage: page,
  account,
  mail,
  browserConsole,
}) => {
  browserConsole.allowFailedRequests(400);
  await page.goto('/account');
  await button(page, 'Set up: Authenticator app').click();
  await button(page, 'Continue').click();
  await expect(page.getByRole('img', { name: 'QR image to scan' })).toBeVisible();
  const totp = new TOTP({
    secret: (await page.getByTestId('totp-secret').innerText()).replaceAll(' ', ''),
  });
  const firstCode = totp.generate();
  await enterCode(page, firstCode);
  const backupCode = await page.getByTestId('backup-code').first().innerText();
  await button(page, 'Done').click();
  await signOutByMenu(page);

  await signInWithForm(page, account);
  await enterCode(page, firstCode);
  await expect(field(page, 'Code')).toHaveAttribute('aria-invalid', 'true');
  await enterCode(page, totp.generate({ timestamp: Date.now() + 30_000 }));
  await signOutByMenu(page);

  await mail.next(account.email); // The notice that two-step verification is on.
  await field(page, 'Email').fill(account.email);
  await button(page, 'Forgot password?').click();
  await enterCode(page, await mail.code(account.email));
  await button(page, 'Use a backup code').click();
  await field(page, 'Backup code').fill(backupCode);
  await button(page, 'Verify').click();
  await field(page, 'New password').fill('a brand new password');
  await expect(page.getByRole('checkbox', { name: 'Sign out of my other devices' })).toBeChecked();
  await button(page, 'Save').click();
  await expectSignedIn(page);
});

test('a passkey', async ({ page, context, account, server }) => {
  const devTools = await context.newCDPSession(page);
  await devTools.send('WebAuthn.enable');
  await devTools.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  await page.goto(`${server.url.replace('127.0.0.1', 'localhost')}/account`);
  await signInWithForm(page, account);
  await button(page, 'Add: New passkey').click();
  await field(page, 'Name').fill('Laptop');
  await button(page, 'Continue').click();
  await expect(button(page, 'Remove: Laptop')).toBeVisible();
  await signOutByMenu(page);

  await button(page, 'Use a passkey').click();
  await expect(page.getByText(`Signed in as ${account.email}`)).toBeVisible();
});

test('OpenID Connect returns to the protected link', async ({ page }) => {
  const { email } = newAccountDetails();
  await page.goto('/products?q=lamp');
  await button(page, 'Continue with Sample provider').click();
  await button(page, 'Deny').click();
  await button(page, 'Continue with Sample provider').click();
  await field(page, 'Login').fill(email);
  await button(page, 'Continue').click();
  await expect(page.getByRole('searchbox')).toHaveValue('lamp');
});

test('a provider is connected from the profile dialog', async ({ signedInPage: page }) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'Account menu' }).click();
  await page.getByRole('menuitem', { name: 'Manage account' }).click();
  await button(page, 'Connect: Sample provider').click();
  await button(page, 'Continue').click();
  await field(page, 'Login').fill(newAccountDetails().email);
  await button(page, 'Continue').click();
  await button(page, 'Disconnect: Sample provider').click();
  await button(page, 'Disconnect').click();
  await expect(button(page, 'Connect: Sample provider')).toBeVisible();
});

test('a wallet signature', async ({ page }) => {
  const privateKey = Secp256k1.randomPrivateKey();
  const address = Address.fromPublicKey(Secp256k1.getPublicKey({ privateKey }));
  await page.exposeFunction('askWallet', ({ method, params }) => {
    if (method === 'eth_requestAccounts') return [address];
    if (method === 'eth_chainId') return '0x1';
    return Signature.toHex(
      Secp256k1.sign({ payload: PersonalMessage.getSignPayload(params[0]), privateKey }),
    );
  });
  await page.addInitScript(() => (window.ethereum = { request: (call) => window.askWallet(call) }));
  await page.goto('/account');
  await button(page, 'Continue with a wallet').click();
  await expect(heading(page, 'Connected accounts')).toBeVisible();
  await expect(page.getByText(address)).toBeVisible();
});
