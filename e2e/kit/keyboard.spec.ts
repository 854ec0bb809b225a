import { button, field, heading } from '../steps';
import { expect, test } from '../support/fixtures';

// Each test takes one section's components in turn, because the gallery is slow to load.
test.use({ contextOptions: { reducedMotion: 'reduce' } });
test.beforeEach(({ page }) => page.goto('/gallery'));

const section = (page, key) => page.getByTestId(`gallery-${key}`);
const notice = (page, text) => expect(page.getByText(text, { exact: true })).toBeVisible();

async function tabTo(page, control, key = 'Tab') {
  await page.keyboard.press(key);
  await expect(control).toBeFocused();
}

test('buttons, chips, cards, rows and the tab bar', async ({ page }) => {
  const actions = section(page, 'actions');
  const layout = section(page, 'layout');

  await test.step('the contents move the focus to a section', async () => {
    await button(page.getByRole('navigation', { name: 'Sections' }), 'Actions').press('Enter');
    await expect(heading(actions, 'Actions')).toBeInViewport();
    await tabTo(page, button(actions, 'Primary'));
  });

  await test.step('Button', async () => {
    await expect(button(actions, 'Primary').locator('> *')).toHaveCSS('outline-style', 'solid');
    await page.keyboard.press('Enter');
    await notice(page, 'Pressed: Primary');
    await tabTo(page, button(actions, 'Secondary'));
    await page.keyboard.press('Space');
    await button(actions, 'Working').press('Enter');
    await notice(page, 'Pressed: Secondary');
  });

  await test.step('IconButton, past the disabled button', async () => {
    await tabTo(page, button(actions, 'Favourite: Primary'));
    await page.keyboard.press('Space');
    await notice(page, 'Pressed: Favourite: Primary');
  });

  await test.step('Chip', async () => {
    await button(actions, 'In stock').press('Space');
    await expect(button(actions, 'In stock')).toHaveAttribute('aria-pressed', 'false');
    await tabTo(page, button(actions, 'Remove Walnut'));
    await page.keyboard.press('Enter');
    await expect(actions.getByText('Walnut')).toBeHidden();
  });

  await test.step('Card and ListItem', async () => {
    await button(layout, 'A card to press').press('Enter');
    await notice(page, 'Pressed: A card to press');
    await tabTo(page, layout.getByRole('button', { name: 'Desk lamp' }));
    await page.keyboard.press('Space');
    await notice(page, 'Pressed: Desk lamp');
    await tabTo(page, button(layout, 'Favourite: Oak tray'));
  });

  await test.step('TabBar', async () => {
    const inbox = layout.getByRole('button', { name: 'Inbox' });
    await tabTo(page, button(layout, 'Shop'));
    await tabTo(page, inbox);
    await page.keyboard.press('Enter');
    await expect(inbox).toHaveAttribute('aria-current', 'page');
  });
});

test('text inputs and segments', async ({ page }) => {
  const inputs = section(page, 'inputs');

  await test.step('Input', async () => {
    await field(inputs, 'Passphrase').fill('open sesame');
    await tabTo(page, button(inputs, 'Show characters'));
    await page.keyboard.press('Space');
    await expect(field(inputs, 'Passphrase')).toHaveJSProperty('type', 'text');
    await tabTo(page, field(inputs, 'Contact address'));
  });

  await test.step('TextArea, past the disabled input', async () => {
    await tabTo(page, field(inputs, 'Notes'));
    await page.keyboard.type('a\nb');
    await expect(field(inputs, 'Notes')).toHaveValue('a\nb');
  });

  await test.step('CodeInput', async () => {
    await field(inputs, 'One-time code').pressSequentially('19');
    await page.keyboard.press('Backspace');
    await expect(field(inputs, 'One-time code')).toHaveValue('1');
    await page.keyboard.insertText('123 456');
    await notice(page, 'Entered 123456');
  });

  await test.step('SearchBar', async () => {
    const search = field(inputs, 'Search the shelves');
    await search.fill('lamp');
    await page.keyboard.press('Escape');
    await expect(search).toHaveValue('');
    await search.fill('tray');
    await tabTo(page, button(inputs, 'Clear'));
    await tabTo(page, search, 'Enter');
    await expect(search).toHaveValue('');
  });

  await test.step('SegmentedControl', async () => {
    const group = inputs.getByRole('radiogroup', { name: 'Period', exact: true });
    const radio = (name) => group.getByRole('radio', { name });
    await radio('Day').focus();
    await tabTo(page, radio('Week'), 'ArrowRight');
    await expect(radio('Week')).toBeChecked();
    await tabTo(page, radio('Day'), 'ArrowLeft');
    await tabTo(page, radio('Month'), 'ArrowLeft');
    await tabTo(page, button(inputs, 'Linen'));
  });
});

test('a form leads to each problem in turn', async ({ page }) => {
  const form = section(page, 'form');
  const submit = () => button(form, 'Place order').press('Enter');

  await submit();
  await expect(field(form, 'Item')).toBeFocused();
  await page.keyboard.type('taken');
  await tabTo(page, field(form, 'Budget'), 'Enter');
  await page.keyboard.type('1.234,5');
  await tabTo(page, form.getByRole('radio', { name: 'Matte' }), 'Enter');
  await page.keyboard.press('Space');
  await submit();
  await expect(form.getByRole('checkbox')).toBeFocused();
  await page.keyboard.press('Space');
  await expect(form.getByRole('alert')).toHaveCount(0);

  await submit();
  await expect(field(form, 'Item')).toBeFocused();
  await expect(field(form, 'Item')).toHaveAccessibleDescription(/already on order/);
  await field(form, 'Item').fill('Lamp');
  await expect(form.getByRole('alert')).toHaveCount(0);
  await page.keyboard.press('Enter');
  await notice(page, 'Ordered, for up to $1,234.50.');
});

test('dialogs, snackbars and recovery from an error', async ({ page, browserConsole }) => {
  const feedback = section(page, 'feedback');

  await test.step('Dialog', async () => {
    const opener = button(section(page, 'popups'), 'Rename the shelf');
    const dialog = page.getByRole('dialog');
    await opener.press('Enter');
    await expect(field(dialog, 'Shelf name')).toBeFocused();
    await tabTo(page, button(dialog, 'Close'), 'Shift+Tab');
    await tabTo(page, field(dialog, 'Shelf name'));
    await tabTo(page, opener, 'Escape');
    await tabTo(page, field(dialog, 'Shelf name'), 'Space');
    await tabTo(page, opener, 'Enter');
    await notice(page, 'Shelf renamed.');
  });

  await test.step('an alert dialog starts on its safe answer', async () => {
    await button(page, 'Empty the shelf').press('Enter');
    await expect(button(page, 'Keep it')).toBeFocused();
    await tabTo(page, button(page, 'Empty the shelf'), 'Enter');
  });

  await test.step('Alert and Snackbar', async () => {
    await button(feedback, 'Review').press('Enter');
    await notice(page, 'Pressed: Review');
    await tabTo(page, button(feedback, 'Show a snackbar'));
    await page.keyboard.press('Enter');
    await button(page, 'Undo').press('Enter');
    await notice(page, 'Order restored.');
    await expect(button(feedback, 'Show a snackbar')).toBeFocused();
  });

  await test.step('ErrorBoundary', async () => {
    browserConsole.allow(/The gallery threw this/);
    await button(feedback, 'Break this part').press('Enter');
    await button(feedback, 'Try again').press('Enter');
    await expect(button(feedback, 'Break this part')).toBeVisible();
  });
});
