import { button, field, heading } from './steps';
import { expect, test } from './support/fixtures';
import { makeAdmin } from './support/runScript';

test('an admin changes roles and plans, and bans and unbans', async ({
  signedInPage: page,
  server,
  account,
  createAccount,
}) => {
  const { email } = await createAccount();
  await makeAdmin(server, account.email);
  await page.request.post('/api/auth/organization/create', { data: { name: account.email } });
  const row = page.getByTestId('user-row');
  const dialog = page.getByRole('dialog').or(page.getByRole('alertdialog'));

  async function choose(action) {
    await button(page, `Manage ${email}`).click();
    await page.getByRole('menuitem', { name: action, exact: true }).click();
  }
  async function save(choice) {
    await page.getByRole('radio', { name: choice }).click();
    await button(page, 'Save').click();
    await expect(dialog).toBeHidden();
  }

  await page.goto('/admin');
  await field(page, 'Search users').fill('nobody has this name');
  await expect(heading(page, 'No matches')).toBeVisible();
  await field(page, 'Search users').fill(email.toUpperCase());
  await expect(row).toHaveText([new RegExp(`${email}.*Free`)]);

  await choose('Change role');
  await save('Admin');
  await choose('Change plan');
  await save('Pro');
  await expect(row).toContainText(/Admin.*Pro/);

  await choose('Ban');
  await field(page, 'Reason').fill('<b>Spam</b>');
  await button(page, 'Ban').click();
  await expect(row).toContainText(/Banned .*: <b>Spam<\/b>/);
  await choose('Lift ban');
  await expect(row).not.toContainText('Banned');

  await page.getByRole('tab', { name: 'Organisations' }).click();
  await button(page, `Change the plan of ${account.email}`).click();
  await save('Pro');
  const { access } = await (await page.request.get('/api/auth/get-session')).json();
  expect(access.plans).toEqual(['free', 'org:pro']);
});
