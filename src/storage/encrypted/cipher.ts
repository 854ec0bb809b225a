import { xchacha20poly1305 } from '@noble/ciphers/chacha.js';
import { bytesToUtf8, concatBytes, utf8ToBytes } from '@noble/ciphers/utils.js';

import { randomBytes } from './randomBytes';

const FORMAT = '1:';
const NONCE_BYTES = 24;

/** The first one encrypts. Any of them may have encrypted what is stored. */
export type Keys = [Uint8Array, ...Uint8Array[]];

const toBase64 = (bytes: Uint8Array) =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
const fromBase64 = (text: string) => Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));

/** `place` is authenticated too, so a value copied to another key doesn't open. */
export function seal([key]: Keys, place: string, value: string): string {
  const nonce = randomBytes(NONCE_BYTES);
  // As JSON, because UTF-8 alone would lose a leading BOM or half a surrogate pair.
  const plain = utf8ToBytes(JSON.stringify(value));
  const sealed = xchacha20poly1305(key, nonce, utf8ToBytes(place)).encrypt(plain);
  return FORMAT + toBase64(concatBytes(nonce, sealed));
}

function unsealWith(key: Uint8Array, place: string, base64: string): string | null {
  try {
    const bytes = fromBase64(base64);
    const cipher = xchacha20poly1305(key, bytes.subarray(0, NONCE_BYTES), utf8ToBytes(place));
    return JSON.parse(bytesToUtf8(cipher.decrypt(bytes.subarray(NONCE_BYTES)))) as string;
  } catch {
    return null;
  }
}

export function unseal(keys: Keys, place: string, stored: string | null): string | null {
  if (!stored?.startsWith(FORMAT)) return null;
  for (const key of keys) {
    const value = unsealWith(key, place, stored.slice(FORMAT.length));
    if (value !== null) return value;
  }
  return null;
}
