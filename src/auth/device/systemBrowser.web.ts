import type { AuthBrowser, Purpose } from './AuthBrowser';
import { cancelled } from './cancelled';

const keyFor = (purpose: Purpose) => `keelson.browserVisit.1.${purpose}`;
const ANSWERS = [
  'auth_code',
  'auth_error',
  'code',
  'error',
  'error_code',
  'error_description',
  'rotating_token_nonce',
];

// Read before the router or a guard has had a chance to change the address.
const arrivedWith = new URLSearchParams(typeof location === 'undefined' ? '' : location.search);

const savedSecret = (purpose: Purpose) =>
  ANSWERS.some((name) => arrivedWith.has(name)) ? sessionStorage.getItem(keyFor(purpose)) : null;

export const systemBrowser: AuthBrowser = {
  returnUrl() {
    const url = new URL(location.pathname + location.search, location.origin);
    for (const name of ANSWERS) url.searchParams.delete(name);
    return url.href;
  },
  visit: (url, { purpose, secret }) =>
    new Promise((_, reject) => {
      sessionStorage.setItem(keyFor(purpose), secret);
      // Back from the provider can restore this page as it was, still waiting.
      window.addEventListener('pageshow', () => reject(cancelled()), { once: true });
      location.assign(url);
    }),
  hasReturn: (purpose) => savedSecret(purpose) !== null,
  takeReturn(purpose) {
    const secret = savedSecret(purpose);
    if (secret === null) return undefined;
    sessionStorage.removeItem(keyFor(purpose));
    return { params: arrivedWith, secret };
  },
};
