import { expect } from '@playwright/test';

import { openHydrated, test } from './support/site';

const choose = (page, choice) => page.evaluate((it) => window.style.Appearance.set(it), choice);

test('a scheme switch and a resize render nothing, and keep input and scroll', async ({ page }) => {
  await openHydrated(page);
  const card = page.getByTestId('card');
  await page.getByLabel('Name').fill('Lamp');
  await page.getByTestId('list').evaluate((list) => (list.scrollTop = 120));
  await page.evaluate(() => (window.cardRenders = 0));

  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(card).toHaveCSS('background-color', 'rgb(34, 34, 34)');
  await expect(card).toHaveCSS('box-shadow', 'rgb(238, 238, 238) 0px 1px 2px 0px');
  await choose(page, { theme: 'sepia' });
  await expect(page.getByTestId('card-bar')).toHaveCSS('background-color', 'rgb(85, 51, 17)');
  await page.setViewportSize({ width: 500, height: 800 });
  await expect(card).toHaveCSS('padding', '12px');
  // This one subscribes, so by now any render of a card has happened too.
  await expect(page.getByTestId('breakpoint')).toHaveText('sm');

  expect(await page.evaluate(() => window.cardRenders)).toBe(0);
  await expect(page.getByLabel('Name')).toHaveValue('Lamp');
  await expect(page.getByTestId('list')).toHaveJSProperty('scrollTop', 120);
});

test('CSS and hooks agree on either side of a fractional width', async ({ page }) => {
  await page.goto('/random');
  // A viewport is whole pixels, but a frame in a zoomed page is not.
  await page.setContent('<iframe src="/" style="zoom: 4; border: 0; width: 700px"></iframe>');
  const frame = page.frameLocator('iframe');
  for (const [width, breakpoint, inset] of [
    [768, 'md', '1px 0px'],
    [767.75, 'sm', '0px 1px'],
    [768.25, 'md', '1px 0px'],
    [767.25, 'sm', '0px 1px'],
  ]) {
    await page.locator('iframe').evaluate((node, to) => (node.style.width = `${to}px`), width);
    await expect(frame.getByTestId('breakpoint')).toHaveText(breakpoint);
    const seen = await frame.getByTestId('sides').evaluate((node, exact) => {
      const { top, left } = getComputedStyle(node);
      return [matchMedia(`(width: ${exact}px)`).matches, `${top} ${left}`];
    }, width);
    expect(seen).toEqual([true, inset]);
  }
});

test('a scope reaches into a portal, system colours included', async ({ page }) => {
  await openHydrated(page);
  await page.getByText('Open').click();
  for (const id of ['scoped', 'portal']) {
    await expect(page.getByTestId(id)).toHaveCSS('background-color', 'rgb(0, 0, 34)');
    await expect(page.getByTestId(`${id}-system`)).toHaveCSS('background-color', 'rgb(18, 18, 18)');
  }
  await expect(page.getByTestId('card-system')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('a platform colour is the first CSS name, and resolves to its fallback', async ({ page }) => {
  await openHydrated(page);
  await expect(page.getByText('Link')).toHaveCSS('color', 'rgb(0, 0, 238)');
  const literal = await page.evaluate(() => {
    const { PlatformColor, resolveColor } = window.style;
    return resolveColor(PlatformColor('AccentColor', 'LinkText', { fallback: 'rgb(1, 2, 3)' }));
  });
  expect(literal).toBe('rgb(1, 2, 3)');
  const resolving = page.evaluate(() => window.style.resolveColor(window.style.SystemColor.link));
  await expect(resolving).rejects.toThrow('has no literal value');
});

test('a choice reaches the other tabs', async ({ page, context }) => {
  const other = await context.newPage();
  await Promise.all([openHydrated(page), openHydrated(other)]);
  await choose(other, { colorScheme: 'dark' });
  await expect(page.getByTestId('card')).toHaveCSS('background-color', 'rgb(34, 34, 34)');
  await other.evaluate(() => localStorage.clear());
  await expect(page.getByTestId('card')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

for (const [reducedMotion, fades] of [
  ['no-preference', true],
  ['reduce', false],
]) {
  test(`with motion at ${reducedMotion}, a cross-fade runs: ${fades}`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion });
    await openHydrated(page);
    const isFading = await page.evaluate(() => {
      const { Appearance, crossFade } = window.style;
      crossFade(() => Appearance.set({ colorScheme: 'dark' }));
      return document.documentElement.matches(':active-view-transition');
    });
    expect(isFading).toBe(fades);
    await expect(page.getByTestId('card')).toHaveCSS('background-color', 'rgb(34, 34, 34)');
  });
}
