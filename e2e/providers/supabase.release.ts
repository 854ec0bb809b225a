import { PUBLISHABLE_KEY, startLite } from '../../src/auth/supabase/testing/liteServer.js';
import { button, enterCode, expectSignedIn, field, signInWithForm, signOutByMenu } from '../steps';
import { expect, newAccountDetails, test as base } from '../support/fixtures';

const test = base.extend({
  /** Supabase, and the address of an app that is set up for it. */
  supabase: async ({ context, startServer }, use) => {
    const lite = await startLite();
    const { url } = await startServer(lite.serverSettings);
    const settings = { url: lite.url, publishableKey: PUBLISHABLE_KEY };
    await context.addInitScript((given) => (globalThis.supabaseSettings = given), settings);
    await use({ ...lite, app: url });
    // Pages go first, or a request that is under way would fail.
    await Promise.all(context.pages().map((page) => page.close()));
    await lite.close();
  },
});

async function signUp(page, supabase, { email, password }) {
  await page.goto(`${supabase.app}/sign-up`);
  await field(page, 'Email').fill(email);
  await field(page, 'Password').fill(password);
  await button(page, 'Sign up').click();
  await expect(field(page, 'Code')).toBeVisible();
  await enterCode(page, supabase.codeFor(email));
  await expectSignedIn(page);
}

// Setting the password again after the code is refused when it is the same.
test.beforeEach(({ browserConsole }) => browserConsole.allowFailedRequests(400, 422));

test('signs up, signs in and saves a product', async ({ page, supabase }) => {
  const account = newAccountDetails();
  await signUp(page, supabase, account);
  await signOutByMenu(page);
  await signInWithForm(page, { ...account, password: 'not the password' });
  await expect(page.getByText('The email or password is wrong.')).toBeVisible();
  await signInWithForm(page, account);
  await expectSignedIn(page);

  await page.goto(`${supabase.app}/products/new`);
  await field(page, 'Name').fill('Desk lamp');
  await field(page, 'Price').fill('12.50');
  await field(page, 'Category').fill('Home');
  const saving = page.waitForResponse(
    (reply) => reply.url().endsWith('/api/products') && reply.request().method() === 'POST',
  );
  await button(page, 'Save').click();
  const saved = await saving;
  expect(saved.ok()).toBe(true);
  await page.goto(`${supabase.app}/products`);
  await expect(page.getByTestId('product-row').filter({ visible: true })).toContainText([
    'Desk lamp',
  ]);
  const headers = { authorization: await saved.request().headerValue('authorization') };
  const listed = await page.request.get(`${supabase.app}/api/products`, { headers });
  expect((await listed.json()).items).toMatchObject([{ name: 'Desk lamp', priceCents: 1250 }]);

  await page.goto(`${supabase.app}/account`);
  await expect(button(page, 'Change: Password')).toBeVisible();
  await expect(page.getByText(/Delete account|Passkey|Backup codes|Username/i)).toHaveCount(0);
});

test('signs in by a link that opens in another tab', async ({
  page,
  context,
  supabase,
  browserConsole,
}) => {
  // Both tabs may deliver the sign-out, and the later one hears that the session is gone.
  browserConsole.allow(/status of 403 .*\/logout/);
  const account = newAccountDetails();
  await signUp(page, supabase, account);
  await signOutByMenu(page);
  await field(page, 'Email').fill(account.email);
  await page.getByText('Send me a link').click();
  await expect.poll(() => supabase.linkFor(account.email)).toContain('magiclink');
  await expect(page.getByText('Open it on this device')).toBeVisible();

  const tab = await context.newPage();
  await tab.goto(supabase.linkFor(account.email));
  await expectSignedIn(tab);
  await expectSignedIn(page);
  await signOutByMenu(tab);
  await expect(field(page, 'Password')).toBeVisible();
});

test('boots without its settings, and names one', async ({ page }) => {
  await page.goto('/');
  await expect(page.getByText('Set EXPO_PUBLIC_SUPABASE_URL')).toBeVisible();
});
