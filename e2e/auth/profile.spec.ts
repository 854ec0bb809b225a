import path from 'node:path';

import { button, enterCode, field, heading, signInWithForm, signOutByMenu } from '../steps';
import { expect, newAccountDetails, signIn } from '../support/fixtures';
import { starter } from '../support/locations';
import { ageSessions, test } from './counterparts';

test('changes name, picture and email in the profile dialog', async ({
  signedInPage: page,
  mail,
}) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'Account menu' }).click();
  await page.getByRole('menuitem', { name: 'Manage account' }).click();
  await button(page, 'Change: Name').click();
  await field(page, 'Name').fill('<i>Sample</i>');
  await field(page, 'Name').press('Enter');

  await button(page, 'Add: Picture').click();
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Choose a picture').click();
  await (await chooser).setFiles(path.join(starter, 'assets', 'icon.png'));
  await button(page, 'Save').click();
  await expect(button(page, 'Change: Picture')).toBeVisible();

  const { email } = newAccountDetails();
  await button(page, 'Change: Email').click();
  await field(page, 'Email').fill(email);
  await button(page, 'Continue').click();
  await enterCode(page, await mail.code(email));
  await expect(page.getByRole('dialog')).toHaveCount(1);
  await page.keyboard.press('Escape');

  await expect(heading(page, 'Welcome, <i>Sample</i>')).toBeVisible();
  await expect(page.getByText(`Signed in as ${email}`)).toBeVisible();
  await expect(page.getByRole('navigation').locator('img')).toHaveJSProperty('naturalWidth', 256);
});

test('revokes a session, asks an old sign-in to confirm, and deletes the account', async ({
  signedInPage: page,
  request,
  account,
  server,
  browserConsole,
}) => {
  browserConsole.allowFailedRequests(401, 403);
  await signIn(request, server.url, account);
  ageSessions(server, account.email);
  await page.goto('/account');
  // One is the session that signing up made.
  const revoke = page.getByRole('button', { name: 'Revoke:' });
  for (const left of [1, 0]) {
    await revoke.first().click();
    await button(page, 'Revoke').click();
    await expect(page.getByRole('alertdialog')).toBeHidden();
    await expect(revoke).toHaveCount(left);
  }
  expect((await request.get('/api/products')).status()).toBe(401);

  const changed = { ...account, password: 'a brand new password' };
  await button(page, 'Change: Password').click();
  await field(page, 'New password').fill(changed.password);
  await button(page, 'Save').click();
  await expect(heading(page, "Confirm it's you")).toBeVisible();
  await signInWithForm(page, account);
  await expect(page.getByText('Password saved.')).toBeVisible();
  await signIn(request, server.url, changed);

  await button(page, 'Delete: Your account').click();
  await button(page, 'Delete').click();
  await signInWithForm(page, changed);
  await expect(page.getByRole('alert')).toBeVisible();
});

test('creates an organisation, and its invitation is answered', async ({
  signedInPage: page,
  createAccount,
}) => {
  const guest = await createAccount();
  await page.goto('/account');
  await button(page, 'Create: New organisation').click();
  await field(page, 'Name').fill('Workshop');
  await button(page, 'Create').click();
  await button(page, 'Invite: New member').click();
  await field(page, 'Email').fill(guest.email);
  await button(page, 'Invite').click();
  await expect(button(page, `Revoke: ${guest.email}`)).toBeVisible();
  await signOutByMenu(page);

  await signInWithForm(page, guest);
  await expect(page.getByRole('link', { name: 'Account', exact: true })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Admin' })).toHaveCount(0);
  await page.goto('/admin');
  await expect(heading(page, /^Welcome, /)).toBeVisible();
  await page.getByRole('link', { name: 'Account', exact: true }).click();
  await button(page, 'Answer: Workshop').click();
  await button(page, 'Continue').click();
  await expect(heading(page, 'Members of Workshop')).toBeVisible();
  await expect(button(page, 'Invite: New member')).toHaveCount(0);
  await button(page, 'Switch: Personal account').click();
  await expect(button(page, 'Switch: Workshop')).toBeVisible();
});

test('signs out offline, and revokes the session on reconnect', async ({
  signedInPage: page,
  context,
  playwright,
  baseURL,
  browserConsole,
}) => {
  browserConsole.allowFailedRequests();
  const copy = await playwright.request.newContext({
    baseURL,
    storageState: await context.storageState(),
  });
  const status = async () => (await copy.get('/api/products')).status();
  await page.goto('/');
  await expect(heading(page, 'No products yet')).toBeVisible();
  await page.route('**/api/**', (route) => route.abort());
  await signOutByMenu(page);
  await page.reload();
  await expect(button(page, 'Sign in')).toBeVisible();
  expect(await status()).toBe(200);

  await page.unrouteAll();
  await page.evaluate(() => window.dispatchEvent(new Event('online')));
  await expect.poll(status).toBe(401);
});

test('says how long to wait after too many attempts', async ({ page, browserConsole }) => {
  browserConsole.allowFailedRequests(429);
  const { email, password } = newAccountDetails();
  await page.goto('/sign-in');
  await Promise.all(
    Array.from({ length: 10 }, () =>
      page.request.post('/api/auth/sign-in/email', { data: { email, password } }),
    ),
  );
  await signInWithForm(page, { email, password });
  await expect(page.getByRole('alert')).toContainText(/\d+ minutes/);
});
