import { button, field, heading } from '../../../e2e/steps';
import { expect, test } from '../../../e2e/support/fixtures';

test('npm start serves the API and the app that was named', async ({ request }) => {
  const origin = process.env.DEVELOPMENT_ORIGIN;
  expect((await request.get(`${origin}/api/health`)).status()).toBe(200);

  const headers = { 'expo-platform': 'ios', accept: 'application/expo+json' };
  const manifest = await (await request.get(`${origin}/`, { headers })).json();
  expect(manifest.extra.expoClient).toMatchObject({ name: 'Café Ledger', scheme: 'cafeledger' });
});

test('a generated feature saves a record', async ({ signedInPage: page }) => {
  await page.goto('/reports');
  await expect(heading(page, 'Reports')).toBeVisible();
  await expect(page).toHaveTitle(/Café Ledger/);

  await page.goto('/invoices/new');
  await field(page, 'Title').fill('Roof repair');
  await field(page, 'Amount').fill('1,234.50');
  await field(page, 'Due').fill('2031-03-15');
  await field(page, 'Paid').click();
  await button(page, 'Save').click();
  await expect(page).toHaveURL('/invoices');

  const saved = async () => (await (await page.request.get('/api/invoices')).json()).items;
  const invoice = { title: 'Roof repair', amount: 123450, due: '2031-03-15', paid: true };
  await expect.poll(saved).toMatchObject([invoice]);
  await page.reload();
  await expect(page.getByText('Roof repair').filter({ visible: true })).toBeVisible();
});
