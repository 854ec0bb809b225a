import { button, field, heading, signOutByMenu } from './steps';
import { expect, test } from './support/fixtures';

const rows = (page) => page.getByTestId('product-row').filter({ visible: true });
const saved = async (page) => (await (await page.request.get('/api/products')).json()).items;

const row = (page, name) => rows(page).filter({ hasText: name });

/** From top to bottom: the list recycles its rows, so the page's own order means nothing. */
function expectRows(page, patterns) {
  const texts = () =>
    rows(page).evaluateAll((elements) =>
      elements
        .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
        .map((element) => element.textContent),
    );
  return expect.poll(texts).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
}

async function save(page, values) {
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value);
  await button(page, 'Save').click();
  await expect(heading(page, /^Products$/)).toBeVisible();
}

/** Cuts the API off and tells the pages. Files still load, as they would from the service worker. */
async function setOnline(context, isOnline) {
  await (isOnline ? context.unrouteAll() : context.route('**/api/**', (route) => route.abort()));
  for (const page of context.pages()) {
    await page.evaluate(
      (type) => window.dispatchEvent(new Event(type)),
      isOnline ? 'online' : 'offline',
    );
  }
}

test.beforeEach(async ({ signedInPage: page, browserConsole }) => {
  browserConsole.allowFailedRequests();
  for (const name of ['Tray', 'Lamp']) {
    await page.request.post('/api/products', { data: { name, priceCents: 100, category: 'Home' } });
  }
  await page.goto('/products');
  await expect(rows(page)).toHaveCount(2);
});

test('offline writes show at once, outlast a reload, and apply once from two tabs', async ({
  page,
  context,
}) => {
  await setOnline(context, false);
  await expect(page.getByText("You're offline.")).toBeVisible();
  await page.getByRole('link', { name: 'New product' }).click();
  await save(page, { Name: 'Rug', Price: '5', Category: 'Home' });
  await row(page, 'Rug').click();
  await save(page, { Price: '6' });
  await row(page, 'Tray').click();
  await button(page, 'Delete product').click();
  await button(page, 'Delete').click();
  await expect(page.getByText('3 changes are waiting')).toBeVisible();

  await signOutByMenu(page);
  await button(page, 'Stay signed in').click();
  await page.reload();
  const otherTab = await context.newPage();
  await otherTab.goto('/products');
  for (const tab of [page, otherTab]) await expectRows(tab, [/Rug.*\$6\.00Waiting/, /Lamp/]);

  await setOnline(context, true);
  for (const tab of [page, otherTab]) await expectRows(tab, [/Rug.*\$6\.00$/, /Lamp/]);
  expect(await saved(page)).toMatchObject([{ name: 'Rug', priceCents: 600 }, { name: 'Lamp' }]);

  await signOutByMenu(page);
  await expect(button(page, 'Sign in')).toBeVisible();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('Rug');
});

test('a conflicting edit is kept and shown, to keep or discard', async ({ page, context }) => {
  const items = await saved(page);
  await setOnline(context, false);
  for (const index of [0, 1]) {
    await row(page, items[index].name).click();
    await save(page, { Price: '2' });
    await page.request.patch(`/api/products/${items[index].id}`, { data: { priceCents: 300 } });
  }
  await setOnline(context, true);
  await expect(page.getByText("2 changes weren't saved.")).toBeVisible();

  await button(page, 'Review').click();
  await button(page, 'Discard').last().click();
  await button(page, 'Keep mine').click();
  await expectRows(page, [/Lamp.*\$2\.00$/, /Tray.*\$3\.00$/]);
  expect(await saved(page)).toMatchObject([{ priceCents: 200 }, { priceCents: 300 }]);
});
