import type { SecretStorage } from './ports';

/** At up to four bytes a code point, a chunk stays under the keychain's 2,048 bytes. */
const CODE_POINTS_PER_CHUNK = 500;

type Slot = 'a' | 'b';

/** Names the chunks that make up the current value. Stored as `1:<slot>:<count>`. */
interface Manifest {
  slot: Slot;
  count: number;
}

function split(value: string): string[] {
  const codePoints = [...value];
  const chunks = [];
  for (let start = 0; start < codePoints.length; start += CODE_POINTS_PER_CHUNK) {
    chunks.push(codePoints.slice(start, start + CODE_POINTS_PER_CHUNK).join(''));
  }
  return chunks;
}

/** The keychain takes only letters, digits, `.`, `-` and `_`; a dot is kept for chunk names. */
const escapeKey = (key: string) =>
  key.replace(/[^a-z0-9-]/gi, (character) => `_${character.charCodeAt(0).toString(16)}_`);

/**
 * Stores values of any size in a store for small ones. A write fills the slot that is not in use
 * and then switches the manifest, so one that is cut short leaves the old value whole.
 */
export function inChunks(store: SecretStorage): SecretStorage {
  const chunkKey = (key: string, slot: Slot, index: number) => `${key}.${slot}${index}`;

  async function readManifest(key: string): Promise<Manifest | null> {
    const match = /^1:([ab]):(\d+)$/.exec((await store.getItem(key)) ?? '');
    return match && { slot: match[1] as Slot, count: Number(match[2]) };
  }

  /** Removes from the end, so that an interrupted clean-up leaves no gap to hide a chunk behind. */
  async function clearSlot(key: string, slot: Slot) {
    let count = 0;
    while ((await store.getItem(chunkKey(key, slot, count))) !== null) count += 1;
    while (count > 0) await store.removeItem(chunkKey(key, slot, --count));
  }

  async function read(key: string) {
    const manifest = await readManifest(key);
    if (!manifest) return null;
    const chunks = await Promise.all(
      Array.from({ length: manifest.count }, (_, index) =>
        store.getItem(chunkKey(key, manifest.slot, index)),
      ),
    );
    return chunks.includes(null) ? null : chunks.join('');
  }

  async function write(key: string, value: string) {
    const inUse = (await readManifest(key))?.slot;
    const slot = inUse === 'a' ? 'b' : 'a';
    const chunks = split(value);
    for (const [index, chunk] of chunks.entries()) {
      await store.setItem(chunkKey(key, slot, index), chunk);
    }
    await store.setItem(key, `1:${slot}:${chunks.length}`);
    // The value is saved by now. Chunks left behind go with the next write or removal.
    if (inUse) await clearSlot(key, inUse).catch(() => {});
  }

  async function remove(key: string) {
    await store.removeItem(key);
    await clearSlot(key, 'a');
    await clearSlot(key, 'b');
  }

  // One operation at a time: two writes at once would both pick the same free slot.
  let last: Promise<unknown> = Promise.resolve();
  function inTurn<T>(operation: () => Promise<T>): Promise<T> {
    const result = last.then(operation);
    last = result.catch(() => {});
    return result;
  }

  return {
    getItem: (key) => inTurn(() => read(escapeKey(key))),
    setItem: (key, value) => inTurn(() => write(escapeKey(key), value)),
    removeItem: (key) => inTurn(() => remove(escapeKey(key))),
  };
}
