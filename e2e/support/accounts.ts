import { randomUUID } from 'node:crypto';

import { type APIRequestContext, expect } from '@playwright/test';

import type { Mail } from './mailSink';

export interface Account {
  name: string;
  email: string;
  password: string;
}

/** Details that no account has yet. */
export function newAccountDetails(): Account {
  return { name: 'Sample user', email: `${randomUUID()}@example.com`, password: randomUUID() };
}

async function post(request: APIRequestContext, url: string, data: object) {
  const response = await request.post(url, { data, headers: { origin: new URL(url).origin } });
  await expect(response).toBeOK();
}

/** Makes a verified account through the API, and leaves its session's cookie in `request`. */
export async function signUp(request: APIRequestContext, origin: string, mail: Mail) {
  const account = newAccountDetails();
  await post(request, `${origin}/api/auth/sign-up/email`, account);
  const otp = await mail.code(account.email);
  await post(request, `${origin}/api/auth/email-otp/verify-email`, { email: account.email, otp });
  return account;
}

/** Signs in through the API. With `page.request`, that signs the page in. */
export async function signIn(request: APIRequestContext, origin: string, account: Account) {
  const { email, password } = account;
  await post(request, `${origin}/api/auth/sign-in/email`, { email, password });
}
