import { expect, test } from '../support/fixtures';

const named = (scope, role, name) => scope.getByRole(role, { name, exact: true });

async function expectMoves(page, role, moves) {
  for (const [key, name] of moves) {
    await page.keyboard.press(key);
    await expect(named(page, role, name)).toBeFocused();
  }
}

test.beforeEach(({ page }) => page.goto('/gallery', { waitUntil: 'networkidle' }));

test('selects and menus', async ({ page }) => {
  const section = page.getByTestId('gallery-popups');
  const material = named(section, 'combobox', 'Material');
  const manage = named(section, 'button', 'Manage');

  await test.step('a select opens at its value, and Escape keeps it', async () => {
    await material.focus();
    await expectMoves(page, 'option', [
      ['ArrowDown', 'Ceramic'],
      ['End', 'Walnut'],
      ['ArrowDown', 'Walnut'],
      ['Home', 'Brass'],
      ['PageDown', 'Walnut'],
    ]);
    await page.keyboard.press('Escape');
    await expect(material).toBeFocused();
    await expect(material).toHaveText('Ceramic');
  });

  await test.step('typing finds an option, and Enter or Tab chooses it', async () => {
    await page.keyboard.type('co');
    await page.keyboard.press('Enter');
    await expect(material).toHaveText('Cork');
    await expectMoves(page, 'option', [
      ['Space', 'Cork'],
      ['ArrowDown', 'Glass'],
      ['Enter', 'Glass'],
      ['ArrowDown', 'Linen'],
    ]);
    await expectMoves(page, 'combobox', [['Tab', 'Frame']]);
    await expect(material).toHaveText('Linen');
  });

  await test.step('a menu wraps, runs an item and gives the focus back', async () => {
    await manage.focus();
    await expectMoves(page, 'menuitem', [
      ['ArrowUp', 'Delete'],
      ['ArrowDown', 'Rename'],
      ['d', 'Duplicate'],
      ['d', 'Delete'],
      ['Home', 'Rename'],
    ]);
    await expect(manage).toHaveAttribute('aria-expanded', 'true');
    await page.keyboard.press('Space');
    await expect(section.getByText('Last action: Rename')).toBeVisible();
    await expect(manage).toBeFocused();
    await expect(page.getByRole('menu')).toBeHidden();

    await expectMoves(page, 'menuitem', [['Enter', 'Rename']]);
    await expectMoves(page, 'button', [['Tab', 'More actions']]);
    await expect(page.getByRole('menu')).toBeHidden();
  });

  await test.step('a menu at the edge of a small window stays inside it', async () => {
    await page.setViewportSize({ width: 320, height: 300 });
    await named(section, 'button', 'More actions').click();
    await expect(page.getByRole('menu')).toBeInViewport({ ratio: 1 });
    await named(page, 'menuitem', 'Delete').click();
    await expect(section.getByText('Last action: Delete')).toBeVisible();
  });
});

test('a select in a dialog, and a sheet', async ({ page }) => {
  const dialog = page.getByRole('dialog');
  const list = page.getByRole('listbox');

  await test.step('the list opens on top, and closes alone', async () => {
    await named(page, 'button', 'Customise lamp').press('Enter');
    const shade = named(dialog, 'combobox', 'Shade');
    await shade.click();
    await named(list, 'option', 'Walnut').click();
    await expect(shade).toHaveText('Walnut');

    await expectMoves(page, 'option', [['Enter', 'Walnut']]);
    await expectMoves(page, 'combobox', [['Escape', 'Shade']]);
    await expectMoves(page, 'option', [['Enter', 'Walnut']]);
    await page.mouse.click(2, 2);
    await expect(list).toBeHidden();
    await expect(shade).toBeFocused();
    await expectMoves(page, 'button', [['Escape', 'Customise lamp']]);
  });

  await test.step('a sheet traps the focus, and gives it back', async () => {
    await named(page, 'button', 'Filters').press('Enter');
    await expect(named(dialog, 'combobox', 'Material')).toBeFocused();
    await page.keyboard.press('Shift+Tab');
    await expect(named(dialog, 'button', 'Close')).toBeFocused();
    await expectMoves(page, 'button', [['Escape', 'Filters']]);
    await expect(dialog).toBeHidden();
  });
});
