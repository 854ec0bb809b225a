import { isPlaceholder } from '../auth/inputs.ts';

/** An account with only a phone or a wallet holds a placeholder, since the column is required. */
export function shownEmail(email: string): string | null {
  return isPlaceholder(email) ? null : email;
}
