import { expect, test } from '../support/fixtures';

function controls(page) {
  const section = page.getByTestId('gallery-choices');
  return (role, name) => section.getByRole(role, { name, exact: true });
}

async function pressFor(page, key, control) {
  await page.keyboard.press(key);
  await expect(control).toBeFocused();
}

test('checkboxes, switches, radios and sliders', async ({ page }) => {
  await page.goto('/gallery', { waitUntil: 'networkidle' });
  const control = controls(page);

  await test.step('Checkbox', async () => {
    const all = control('checkbox', 'All extras');
    await expect(all).toHaveAttribute('aria-checked', 'mixed');
    await all.press('Space');
    await expect(control('checkbox', 'Greeting card')).toBeChecked();
    await expect(all.locator('[data-kit~=face]')).toHaveCSS('outline-style', 'solid');

    await pressFor(page, 'Tab', control('checkbox', 'Gift wrap'));
    await page.keyboard.press('Space');
    await expect(all).toHaveAttribute('aria-checked', 'mixed');

    await page.keyboard.press('Tab');
    const terms = control('checkbox', 'I accept the terms');
    await pressFor(page, 'Tab', terms);
    await expect(terms).toHaveAccessibleDescription('Accept the terms to continue.');
  });

  await test.step('Switch', async () => {
    const updates = control('switch', 'Order updates');
    await pressFor(page, 'Tab', updates);
    await page.keyboard.press('Space');
    await expect(updates).not.toBeChecked();
    await page.keyboard.press('Enter');
    await expect(updates).toBeChecked();
  });

  await test.step('RadioGroup', async () => {
    await control('switch', 'Sync').focus();
    await pressFor(page, 'Tab', control('radio', 'Standard'));
    for (const [key, name] of [
      ['ArrowDown', 'Express'],
      ['End', 'Pick up'],
      ['ArrowRight', 'Standard'],
      ['ArrowUp', 'Pick up'],
      ['Home', 'Standard'],
    ]) {
      await pressFor(page, key, control('radio', name));
      await expect(control('radio', name)).toBeChecked();
    }
    const cash = control('radio', 'Cash');
    await pressFor(page, 'Tab', cash);
    await expect(cash).not.toBeChecked();
    await page.keyboard.press('Space');
    await expect(cash).toBeChecked();
  });

  await test.step('Slider', async () => {
    const volume = control('slider', 'Volume');
    await pressFor(page, 'Tab', volume);
    for (const [key, text] of [
      ['ArrowRight', '41'],
      ['PageUp', '51'],
      ['Home', '0'],
      ['End', '100'],
    ]) {
      await page.keyboard.press(key);
      await expect(volume).toHaveAttribute('aria-valuetext', text);
    }
    await volume.click();
    await expect(volume).toHaveValue('50');
    await control('slider', 'Discount').press('ArrowDown');
    await expect(control('slider', 'Discount')).toHaveAttribute('aria-valuetext', '35%');
  });
});

test.describe('in Arabic', () => {
  test.use({ locale: 'ar' });

  test('the left arrow goes forwards', async ({ page }) => {
    await page.goto('/gallery');
    const control = controls(page);

    await control('radio', 'عادي').press('ArrowLeft');
    await expect(control('radio', 'سريع')).toBeChecked();

    await control('slider', 'مستوى الصوت').press('ArrowLeft');
    await expect(control('slider', 'مستوى الصوت')).toHaveValue('41');

    await page.getByRole('tab', { name: 'نظرة عامة' }).press('ArrowLeft');
    await expect(page.getByRole('tabpanel', { name: 'العناية' })).toBeVisible();
  });
});
