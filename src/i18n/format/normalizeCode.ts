import { plainText } from './plainText';

/** A one-time code as typed or pasted, with ASCII digits and no spaces or dashes. Letters stay. */
export function normalizeCode(text: string): string {
  return plainText(text).replace(/[ -]/g, '');
}
