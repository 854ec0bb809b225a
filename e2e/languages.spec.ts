import { button, field, heading } from './steps';
import { expect, newAccountDetails, test } from './support/fixtures';

test.use({ locale: 'ar-EG' });

const radio = (page, group, name) =>
  page.getByRole('radiogroup', { name: group }).getByRole('radio', { name });

test('an Arabic device opens a deep link, and types a price in its own digits', async ({
  signedInPage: page,
  browserConsole,
}) => {
  browserConsole.allowFailedRequests(400);
  await page.goto('/products/new');
  await expect(heading(page, 'منتج جديد')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('lang', 'ar');
  const sidebar = await page.getByRole('navigation').boundingBox();
  expect(sidebar.x).toBeGreaterThan((await page.getByRole('main').boundingBox()).x);

  await field(page, 'الاسم').fill('مصباح');
  await field(page, 'الفئة').fill('إضاءة');
  await field(page, 'السعر').fill('1,234');
  await button(page, 'حفظ').click();
  await expect(field(page, 'السعر')).toHaveAccessibleDescription(/بطريقتين/);

  // The real server refuses what is changed on the way, as it would a newer rule.
  await page.route(
    '**/api/products',
    (route) => route.continue({ postData: { ...route.request().postDataJSON(), name: '' } }),
    { times: 1 },
  );
  await field(page, 'السعر').fill('١٢٣٫٥');
  await button(page, 'حفظ').click();
  await expect(field(page, 'الاسم')).toHaveAccessibleDescription('أدخل اسمًا.');
  await expect(field(page, 'السعر')).toHaveValue('١٢٣٫٥');

  await button(page, 'حفظ').click();
  await expect(page.getByTestId('product-row')).toContainText('١٢٣٫٥٠');
  const { items } = await (await page.request.get('/api/products')).json();
  expect(items).toMatchObject([{ name: 'مصباح', priceCents: 12350 }]);
});

test('each preference lasts, and the language wins over the device', async ({
  signedInPage: page,
}) => {
  await page.goto('/settings');
  await radio(page, 'التباين', 'النظام').press('ArrowLeft');
  await expect(radio(page, 'التباين', 'عادي')).toBeChecked();
  await radio(page, 'التباين', 'عالٍ').click();
  await radio(page, 'الحركة', 'مخففة').click();
  await radio(page, 'اللغة', 'English').click();
  await expect(heading(page, 'Settings')).toBeVisible();

  await page.reload();
  await expect(radio(page, 'Language', 'English')).toBeChecked();
  await expect(radio(page, 'Contrast', 'High')).toBeChecked();
  await expect(radio(page, 'Motion', 'Reduced')).toBeChecked();
  await expect(page.locator('html')).toHaveAttribute('dir', 'ltr');

  await radio(page, 'Language', 'System').click();
  await expect(heading(page, 'الإعدادات')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
});

test.describe('on an English device', () => {
  test.use({ locale: 'en-US' });

  test("the server's mail and errors follow the chosen language", async ({
    page,
    mail,
    browserConsole,
  }) => {
    browserConsole.allowFailedRequests(400);
    const { email, password } = newAccountDetails();
    await page.goto('/gallery');
    await radio(page, 'Language', 'العربية').click();
    await page.goto('/sign-up');
    await field(page, 'البريد الإلكتروني').fill(email);
    await field(page, 'كلمة المرور').fill(password);
    await field(page, 'كلمة المرور').press('Enter');

    const { subject, html } = await mail.next(email);
    expect(subject).toContain('رمزك');
    expect(html).toContain('dir="rtl"');
    await field(page, 'الرمز').fill(subject.includes('000000') ? '١١١ ١١١' : '٠٠٠ ٠٠٠');
    await field(page, 'الرمز').press('Enter');
    await expect(field(page, 'الرمز')).toHaveAccessibleDescription(/الرمز غير صحيح/);
  });
});
