import { expect, test } from './support/fixtures';
import { heading } from './steps';

const pageIsDark = (page) =>
  page.evaluate(() => {
    const [red] = getComputedStyle(
      document.querySelector('[role=main], main'),
    ).backgroundColor.match(/\d+/);
    return Number(red) < 128;
  });

test('has tabs on a phone and a sidebar on a wide window', async ({ signedInPage: page }) => {
  const navigation = page.getByRole('navigation');
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('/');
  await expect.poll(() => navigation.boundingBox()).toMatchObject({ x: 0, width: 360 });
  expect((await navigation.boundingBox()).y).toBeGreaterThan(600);

  await page.setViewportSize({ width: 1440, height: 900 });
  await expect.poll(() => navigation.boundingBox()).toMatchObject({ x: 0, y: 0, height: 900 });
  await navigation.getByRole('link', { name: 'Products' }).click();
  await expect(page).toHaveTitle('Products · Keelson');
  await expect(navigation.getByRole('link', { name: 'Products' })).toHaveAttribute(
    'aria-current',
    'page',
  );
});

test('the chosen scheme is there before any bundle runs', async ({
  signedInPage: page,
  context,
}) => {
  async function firstFrameIsDark(colorScheme) {
    const launch = await context.newPage();
    await launch.emulateMedia({ colorScheme });
    await launch.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript' }));
    await launch.goto('/settings');
    return pageIsDark(launch).finally(() => launch.close());
  }
  async function choose(name) {
    await page.getByRole('radiogroup', { name: 'Theme' }).getByRole('radio', { name }).click();
    await expect(
      page.getByRole('radiogroup', { name: 'Theme' }).getByRole('radio', { name }),
    ).toBeChecked();
  }
  await page.goto('/settings');

  await choose('Dark');
  expect(await pageIsDark(page)).toBe(true);
  expect(await firstFrameIsDark('light')).toBe(true);
  await choose('Light');
  expect(await firstFrameIsDark('dark')).toBe(false);
  await choose('System');
  expect(await firstFrameIsDark('dark')).toBe(true);
  expect(await firstFrameIsDark('light')).toBe(false);
});

test('an unknown address says so', async ({ page, browserConsole }) => {
  browserConsole.allowFailedRequests(404);
  expect((await page.goto('/no/such/page')).status()).toBe(404);
  await expect(heading(page, 'Page not found')).toBeVisible();
});
