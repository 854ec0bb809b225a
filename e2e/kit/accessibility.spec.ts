import { button } from '../steps';
import { auditPages } from './audit/auditPages';

const lamp = { name: 'Adjustable brass desk lamp', priceCents: 124900, category: 'Lighting' };

async function addLamp(page) {
  return (await page.request.post('/api/products', { data: lamp })).json();
}

const withLamp = (path) => ({
  signedIn: true,
  path: (page) => addLamp(page).then(() => path),
  ready: (page) => page.getByTestId('product-row').waitFor(),
});

/** Presses a button, and waits for what has this role. */
const opens = (role, english, arabic) => async (page, say) => {
  await button(page, say(english, arabic)).click();
  await page.getByRole(role).first().waitFor();
};

auditPages([
  { name: 'sign-in', path: '/sign-in' },
  { name: 'sign-up', path: '/sign-up' },
  { name: 'a missing page', path: '/no-such-page', failures: [404] },
  { name: 'home', ...withLamp('/') },
  { name: 'the product list', ...withLamp('/products') },
  {
    name: 'a new product',
    path: '/products/new',
    signedIn: true,
    states: { 'with errors': opens('alert', 'Save', 'حفظ') },
  },
  {
    name: 'a product',
    path: async (page) => `/products/${(await addLamp(page)).id}`,
    signedIn: true,
    ready: (page) => page.getByRole('textbox').first().waitFor(),
    states: { deleting: opens('alertdialog', 'Delete product', 'حذف المنتج') },
  },
  { name: 'settings', path: '/settings', signedIn: true },
  {
    name: 'the account',
    path: '/account',
    signedIn: true,
    ready: (page, say) => page.getByText(say('This device', 'هذا الجهاز')).waitFor(),
    states: { 'a new password': opens('dialog', 'Change: Password', 'تغيير: كلمة المرور') },
  },
  {
    name: 'the admin page',
    signedIn: 'admin',
    path: '/admin',
    ready: (page) => page.getByTestId('user-row').first().waitFor(),
  },
  {
    name: 'the gallery',
    path: '/gallery',
    // The snackbar stays for as long as it has the focus.
    async ready(page, say) {
      await button(page, say('Show a snackbar', 'أظهر إشعارًا')).click();
      await button(page, say('Undo', 'تراجع')).focus();
    },
    states: {
      dialog: opens('dialog', 'Rename the shelf', 'أعد تسمية الرف'),
      menu: opens('menu', 'Manage', 'إدارة'),
      sheet: opens('dialog', 'Filters', 'عوامل التصفية'),
      'a select inside a dialog': async (page, say) => {
        await opens('dialog', 'Customise lamp', 'تخصيص المصباح')(page, say);
        await page.getByRole('dialog').getByRole('combobox').click();
        await page.getByRole('listbox').waitFor();
      },
    },
  },
]);
