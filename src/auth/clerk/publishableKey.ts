import { ApiError } from '../../http';
import { t } from './messages';

const SETTING = 'EXPO_PUBLIC_CLERK_PUBLISHABLE_KEY';

/** A key ends with its instance's host and a `$`, in Base64. */
function namesHost(key: string): boolean {
  const encoded = /^pk_(?:test|live)_([^_]+)$/.exec(key)?.[1];
  try {
    return /^[^$]+\.[^$]+\$$/.test(atob(encoded ?? ''));
  } catch {
    return false;
  }
}

/** Clerk's provider throws while rendering on a bad key, so it must never be given one. */
export function problemWith(key: string) {
  if (key === '') return 'keyMissing';
  if (key.startsWith('sk_')) return 'keySecret';
  return namesHost(key) ? undefined : 'keyMalformed';
}

/** The message never quotes the value, which may be a secret. */
export function checkKey(key: string): void {
  const problem = problemWith(key);
  if (!problem) return;
  throw new ApiError({ code: 'NOT_CONFIGURED', message: t(problem, { setting: SETTING }) });
}
