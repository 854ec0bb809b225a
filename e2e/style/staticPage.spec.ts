import { expect } from '@playwright/test';

import { openHydrated, test } from './support/site';

const LIGHT = 'rgb(255, 255, 255)';
const DARK = 'rgb(34, 34, 34)';
const MIDNIGHT = 'rgb(0, 0, 34)';

const save = (page, text) =>
  page.addInitScript((saved) => localStorage.setItem('keelson.appearance', saved), text);
const saved = (overrides) => JSON.stringify({ version: 1, overrides });

test.describe('with no scripts', () => {
  test.use({ javaScriptEnabled: false, colorScheme: 'dark' });

  test('the page has the right theme and breakpoint', async ({ page }) => {
    await page.goto('/');
    const [card, row] = [page.getByTestId('card'), page.getByTestId('row')];
    await expect(page.locator('html')).toHaveCSS('background-color', DARK);
    await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
    await expect(card).toHaveCSS('background-color', DARK);
    await expect(card).toHaveCSS('margin-left', '5px');
    await expect(page.getByTestId('card-label')).toHaveCSS('color', 'rgb(238, 238, 238)');
    await expect(page.getByTestId('card-bar')).toHaveCSS('background-color', 'rgb(238, 238, 238)');
    await expect(page.getByTestId('scoped')).toHaveCSS('background-color', MIDNIGHT);
    await expect(row).toHaveCSS('flex-direction', 'row');
    await expect(row).toHaveCSS('padding', '9px 3px 3px');
    await expect(page.getByText('Escaped')).toHaveCount(0);

    await page.setViewportSize({ width: 767, height: 800 });
    await expect(card).toHaveCSS('padding', '12px');
    await expect(page.getByTestId('card-wide')).toHaveCSS('display', 'none');
    await expect(row).toHaveCSS('flex-direction', 'column');
    await expect(row).toHaveCSS('padding', '3px');
  });
});

for (const [text, system, background, scheme] of [
  [saved({ colorScheme: 'dark', theme: 'system' }), 'light', DARK, 'dark'],
  [saved({ colorScheme: 'light' }), 'dark', LIGHT, 'light'],
  [saved({ colorScheme: 'light', theme: 'midnight' }), 'light', MIDNIGHT, 'dark'],
  [saved({ theme: 'highContrastDark' }), 'light', 'rgb(1, 1, 1)', 'dark'],
  ['{"version":1,', 'dark', DARK, 'dark'],
]) {
  test(`${text} shows the same before and after the bundle runs`, async ({ page }) => {
    async function expectLook() {
      await expect(page.getByTestId('card')).toHaveCSS('background-color', background);
      await expect(page.locator('html')).toHaveCSS('background-color', background);
      await expect(page.locator('html')).toHaveCSS('color-scheme', scheme);
    }
    await save(page, text);
    await page.emulateMedia({ colorScheme: system });
    await page.route('/client.js', (route) => route.fulfill({ body: '' }), { times: 1 });
    await page.goto('/');
    await expectLook();
    await openHydrated(page);
    await expect(page.getByTestId('breakpoint')).toHaveText('md');
    await expect(page.locator('#react-native-stylesheet')).toHaveCount(1);
    await expectLook();
  });
}

test('forced colours count as high contrast, and the system picks the colours', async ({
  page,
}) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await openHydrated(page);
  expect(await page.evaluate(() => window.style.Appearance.get().contrast)).toBe('high');
  await expect(page.getByTestId('card')).toHaveCSS('border-top-width', '2px');
  await expect(page.getByTestId('card-label')).toHaveCSS('color', 'rgb(0, 0, 0)');
  await expect(page.getByTestId('card')).toHaveCSS('background-color', LIGHT);
});
