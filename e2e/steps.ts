import { expect, type Page } from '@playwright/test';

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const heading = (page: Page, name: string | RegExp) => page.getByRole('heading', { name });
export const field = (page: Page, label: string) =>
  page.getByLabel(label, { exact: true }).filter({ visible: true });

export async function signInWithForm(page: Page, account: { email: string; password: string }) {
  await field(page, 'Email').fill(account.email);
  await field(page, 'Password').fill(account.password);
  await button(page, 'Sign in').click();
}

export async function enterCode(page: Page, code: string) {
  await field(page, 'Code').fill(code);
  await button(page, 'Verify').click();
}

export async function signOutByMenu(page: Page) {
  await page.getByRole('button', { name: 'Account menu' }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
}

export const expectSignedIn = (page: Page) =>
  expect(page.getByRole('button', { name: 'Account menu' })).toBeVisible();
