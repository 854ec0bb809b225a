import { expect, test } from '../support/fixtures';

test('tabs, accordions and swipeable rows', async ({ page }) => {
  await page.goto('/gallery', { waitUntil: 'networkidle' });
  const section = page.getByTestId('gallery-disclosure');
  const control = (role, name) => section.getByRole(role, { name, exact: true });

  async function pressFor(key, role, name) {
    await page.keyboard.press(key);
    await expect(control(role, name)).toBeFocused();
  }

  await test.step('Tabs', async () => {
    await control('tab', 'Overview').focus();
    for (const [key, name] of [
      ['ArrowRight', 'Care'],
      ['ArrowRight', 'Overview'],
      ['End', 'Care'],
      ['Home', 'Overview'],
    ]) {
      await pressFor(key, 'tab', name);
      await expect(control('tabpanel', name)).toBeVisible();
    }
    await pressFor('Tab', 'tabpanel', 'Overview');
  });

  await test.step('Accordion', async () => {
    await control('button', 'Overview').focus();
    await pressFor('ArrowDown', 'button', 'Care');
    await page.keyboard.press('Space');
    await expect(section.getByText('Wipe it with a dry cloth.')).toBeVisible();
    await expect(control('button', 'Overview')).toHaveAttribute('aria-expanded', 'false');
    await pressFor('Home', 'button', 'Overview');
    await page.keyboard.press('Enter');
    await expect(control('button', 'Overview')).toHaveAttribute('aria-expanded', 'true');
  });

  await test.step('SwipeableRow, by its menu', async () => {
    await control('button', 'Returns').focus();
    await pressFor('Tab', 'button', 'Actions for Desk lamp');
    await pressFor('Enter', 'menuitem', 'Archive');
    await pressFor('Enter', 'button', 'Actions for Desk lamp');
    await expect(section.getByText('Last action: Archive')).toBeVisible();
  });

  await test.step('SwipeableRow, by a sideways scroll', async () => {
    const remove = section.getByText('Delete', { exact: true });
    await section.getByText('Desk lamp', { exact: true }).hover();
    await expect(remove).not.toBeInViewport();
    await page.mouse.wheel(300, 0);
    await expect(remove).toBeInViewport({ ratio: 0.9 });
    await remove.click();
    await expect(section.getByText('Last action: Delete')).toBeVisible();
    await expect(remove).not.toBeInViewport();
  });
});
