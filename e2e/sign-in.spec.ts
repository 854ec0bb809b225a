import { expect, newAccountDetails, test } from './support/fixtures';
import { button, field, heading, signInWithForm } from './steps';

test('signs up with a mailed code, and is still signed in after a reload', async ({
  page,
  mail,
}) => {
  const { email, password } = newAccountDetails();
  await page.goto('/');
  await page.getByRole('link', { name: 'Create an account' }).click();
  await expect(heading(page, 'Create your account')).toBeVisible();
  await field(page, 'Email').fill(` ${email.toUpperCase()} `);
  await field(page, 'Password').fill(password);
  await button(page, 'Sign up').click();
  await field(page, 'Code').fill(await mail.code(email));
  await button(page, 'Verify').click();
  await expect(page.getByText(`Signed in as ${email}`)).toBeVisible();

  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (document.querySelector('input[type=password]')) window.sawSignIn = true;
    }).observe(document, { childList: true, subtree: true });
  });
  await page.route('**/get-session', async (route) => {
    await expect(page.getByTestId('splash')).toBeVisible();
    await route.continue();
  });
  await page.reload();
  await expect(page.getByText(`Signed in as ${email}`)).toBeVisible();
  expect(await page.evaluate(() => window.sawSignIn)).toBeUndefined();
});

test('shows what is wrong beside the field, and keeps what was typed', async ({
  page,
  browserConsole,
  mail,
}) => {
  browserConsole.allowFailedRequests(400);
  const { email, password } = newAccountDetails();
  await page.goto('/sign-up');
  await field(page, 'Email').fill(email);
  await field(page, 'Password').fill('short');
  await field(page, 'Password').press('Enter');
  await expect(field(page, 'Password')).toHaveAttribute('aria-invalid', 'true');
  await expect(field(page, 'Email')).toHaveValue(email);

  await field(page, 'Password').fill(password);
  await field(page, 'Password').press('Enter');
  const code = await mail.code(email);
  await field(page, 'Code').fill(code === '000000' ? '111111' : '000000');
  await button(page, 'Verify').click();
  await expect(field(page, 'Code')).toHaveAttribute('aria-invalid', 'true');
});

test('a protected link is opened, with its query, after sign-in', async ({ page, account }) => {
  await page.goto('/products?q=desk%20%26%20lamp&from=mail');
  await expect(page).toHaveURL(/\/sign-in/);
  await page.reload();
  await signInWithForm(page, account);
  await expect(page.getByRole('searchbox')).toHaveValue('desk & lamp');
  const { pathname, searchParams } = new URL(page.url());
  expect([pathname, Object.fromEntries(searchParams)]).toEqual([
    '/products',
    { q: 'desk & lamp', from: 'mail' },
  ]);
});

for (const next of ['//127.0.0.1:9/products', 'http://127.0.0.1:9/', '/\\127.0.0.1:9']) {
  test(`does not follow ${next} out of the app`, async ({ page, account, baseURL }) => {
    await page.goto(`/sign-in?next=${encodeURIComponent(next)}`);
    await signInWithForm(page, account);
    await expect(heading(page, /^Welcome, /)).toBeVisible();
    await expect(page).toHaveURL(`${baseURL}/`);
  });
}

test('after sign-out, Back and other tabs show nothing private', async ({
  signedInPage: page,
  context,
  account,
}) => {
  const otherTab = await context.newPage();
  await otherTab.goto('/');
  await expect(otherTab.getByText(account.email)).toBeVisible();
  await page.bringToFront();
  await page.goto('/products');
  await page.goto('/');
  await page.getByRole('link', { name: 'Settings' }).click();
  await button(page, 'Sign out').click();
  await expect(button(page, 'Sign in')).toBeVisible();
  await expect(button(otherTab, 'Sign in')).toBeVisible();

  for (await page.goBack(); page.url() !== 'about:blank'; await page.goBack()) {
    await expect(button(page, 'Sign in')).toBeVisible();
    await expect(page.getByText(account.email)).toHaveCount(0);
  }
});

test('a first visit that cannot reach the API offers to try again', async ({
  page,
  browserConsole,
}) => {
  browserConsole.allowFailedRequests();
  await page.route('**/api/**', (route) => route.abort());
  await page.goto('/');
  await expect(button(page, 'Try again')).toBeVisible();
  await page.unrouteAll();
  await button(page, 'Try again').click();
  await expect(button(page, 'Sign in')).toBeVisible();
});
