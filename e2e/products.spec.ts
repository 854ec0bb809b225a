import { expect, signIn, test } from './support/fixtures';
import { button, field, heading } from './steps';

const lamp = { name: 'Desk lamp', priceCents: 1250, category: 'Home' };
const rows = (page) => page.getByTestId('product-row').filter({ visible: true });

async function create(page, product) {
  return (await page.request.post('/api/products', { data: product })).json();
}

test('creates, edits and deletes a product', async ({ signedInPage: page }) => {
  const name = '<b>Lamp</b> & "shade"';
  await page.goto('/products');
  await expect(heading(page, 'No products yet')).toBeVisible();
  await page.getByRole('link', { name: 'New product' }).click();
  await field(page, 'Name').fill(name);
  await field(page, 'Price').fill('1,234.10');
  await field(page, 'Category').fill('Home');
  await button(page, 'Save').click();
  await expect(rows(page)).toContainText([name]);
  await expect(rows(page)).toContainText(['$1,234.10']);
  const { items } = await (await page.request.get('/api/products')).json();
  expect(items).toMatchObject([{ name, priceCents: 123410 }]);

  await rows(page).click();
  await expect(page).toHaveURL(`/products/${items[0].id}`);
  await page.reload();
  await field(page, 'Price').fill('19.99');
  await field(page, 'Price').press('Enter');
  await expect(rows(page)).toContainText(['$19.99']);

  await rows(page).click();
  await button(page, 'Delete product').click();
  await button(page, 'Delete').click();
  await expect(heading(page, 'No products yet')).toBeVisible();
});

test('shows problems beside their fields and keeps what was typed', async ({
  signedInPage: page,
  browserConsole,
}) => {
  browserConsole.allowFailedRequests(400);
  await page.goto('/products/new');
  await field(page, 'Price').fill('1.2.3');
  await field(page, 'Category').fill('Home');
  await button(page, 'Save').click();
  await expect(field(page, 'Name')).toHaveAccessibleDescription('Enter a name.');
  await expect(field(page, 'Name')).toBeFocused();
  await expect(field(page, 'Price')).toHaveAccessibleDescription(
    'Enter a number, such as 1234.50.',
  );
  await expect(field(page, 'Price')).toHaveValue('1.2.3');

  // The real server refuses what is changed on the way, as it would a newer rule.
  await page.route('**/api/products', (route) =>
    route.continue({ postData: { ...lamp, category: 'x'.repeat(41) } }),
  );
  await field(page, 'Name').fill('Desk lamp');
  await field(page, 'Price').fill('5');
  await button(page, 'Save').click();
  await expect(field(page, 'Category')).toHaveAccessibleDescription('Use 40 characters or fewer.');
  await expect(field(page, 'Category')).toBeFocused();

  await expect(field(page, 'Name')).toHaveValue('Desk lamp');

  browserConsole.allowFailedRequests();
  await page.route('**/api/products', (route) => route.abort());
  await button(page, 'Save').click();
  await expect(rows(page)).toHaveText([/Desk lamp.*Waiting/]);
});

test('searches, refreshes and pages through a long list', async ({
  signedInPage: page,
  account,
  seed,
}) => {
  await create(page, { ...lamp, name: 'Oldest 100% wool' });
  await seed(account.email, 120);
  const pages = [];
  page.on('request', (request) => request.url().includes('cursor=') && pages.push(request.url()));
  await page.goto('/products');
  await rows(page).first().hover();
  await expect(async () => {
    await page.mouse.wheel(0, 1500);
    expect(pages.length).toBeGreaterThanOrEqual(2);
  }).toPass({ intervals: [100] });
  expect(new Set(pages).size).toBe(pages.length);

  await page.getByRole('searchbox').fill('100% WOOL');
  await expect(rows(page)).toHaveText([/Oldest/]);
  await create(page, { ...lamp, name: 'Newest 100% wool' });
  await button(page, 'Refresh').click();
  await expect(rows(page)).toHaveCount(2);

  await page.getByRole('searchbox').fill('no such thing');
  await expect(heading(page, 'Nothing found')).toBeVisible();
});

test("a second user gets 404 on the first one's product", async ({
  signedInPage: page,
  createAccount,
  baseURL,
  browserConsole,
}) => {
  browserConsole.allowFailedRequests(404);
  const { id } = await create(page, lamp);
  await signIn(page.request, baseURL, await createAccount());
  expect((await page.request.get(`/api/products/${id}`)).status()).toBe(404);
  await page.goto(`/products/${id}`);
  await expect(heading(page, 'Product not found')).toBeVisible();
});
