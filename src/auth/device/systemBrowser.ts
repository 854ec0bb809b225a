import { createURL } from 'expo-linking';
import { openAuthSessionAsync } from 'expo-web-browser';

import type { AuthBrowser } from './AuthBrowser';
import { cancelled } from './cancelled';
import { RETURN_PATH } from './returnLink';

export const systemBrowser: AuthBrowser = {
  returnUrl: () => createURL(RETURN_PATH),
  async visit(url, { secret }) {
    const result = await openAuthSessionAsync(url, createURL(RETURN_PATH));
    if (result.type !== 'success') throw cancelled();
    return { params: new URL(result.url).searchParams, secret };
  },
  hasReturn: () => false,
  takeReturn: () => undefined,
};
