import { bytesToHex, hexToBytes } from '@noble/ciphers/utils.js';

import { secretStorage } from '../secretStorage';
import { storedValue } from '../storedValue';
import type { Keys } from './cipher';
import { randomBytes } from './randomBytes';

const KEY_BYTES = 32;
const MAX_SLOTS = 100;

const slotName = (slot: number) => `keelson.encryptionKey.${slot}`;

const slotsUsed = storedValue({
  key: 'keelson.encryptionKeys',
  version: 1,
  parse: (count) =>
    typeof count === 'number' && count >= 0 ? Math.min(Math.floor(count), MAX_SLOTS) : undefined,
});

/**
 * A locked keychain rejects, and so does this. A key that reads as absent may be gone, as after a
 * restore onto another device, or only out of reach. So a new key never takes a slot that was used.
 */
export async function loadKeys(): Promise<Keys> {
  const used = slotsUsed.read() ?? 0;
  const found: Uint8Array[] = [];
  for (let slot = 0; slot <= used; slot++) {
    const hex = /^1:([\da-f]{64})$/.exec((await secretStorage.getItem(slotName(slot))) ?? '')?.[1];
    if (!hex) continue;
    found.unshift(hexToBytes(hex));
    if (slot === used) slotsUsed.write(used + 1);
  }
  const [newest, ...older] = found;
  if (newest) return [newest, ...older];

  const key = randomBytes(KEY_BYTES);
  await secretStorage.setItem(slotName(used), `1:${bytesToHex(key)}`);
  slotsUsed.write(used + 1);
  return [key];
}
