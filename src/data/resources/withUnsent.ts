import type { UnsentWrite } from '../outbox/Write';
import type { Identified } from './defineResource';

/** An item as the user should see it: the server's copy with their unsent changes on top. */
export type Shown<Item> = Item & { unsent?: 'waiting' | 'refused' };

function apply<Item extends Identified>(item: Shown<Item> | undefined, write: UnsentWrite) {
  const { kind, itemId: id, values, createdAt, failure } = write;
  const unsent = failure || item?.unsent === 'refused' ? 'refused' : 'waiting';
  if (kind === 'create')
    return {
      createdAt,
      updatedAt: createdAt,
      ...item,
      ...values,
      id,
      unsent,
    } as unknown as Shown<Item>;
  if (!item || (kind === 'delete' && !failure)) return undefined;
  return { ...item, ...values, unsent } as Shown<Item>;
}

/**
 * Lays one resource's unsent writes over its items. The cache itself only ever holds what the
 * server said, so a refetch can't hide a write and a discard has nothing to roll back.
 */
export function withUnsent<Item extends Identified>(
  items: readonly Item[],
  writes: readonly UnsentWrite[],
): Shown<Item>[] {
  const shown = new Map<string, Shown<Item> | undefined>(items.map((item) => [item.id, item]));
  const created = writes.filter(({ kind, itemId }) => kind === 'create' && !shown.has(itemId));
  const order = [...created.map(({ itemId }) => itemId).reverse(), ...shown.keys()];

  for (const write of writes) shown.set(write.itemId, apply(shown.get(write.itemId), write));
  return order.flatMap((id) => shown.get(id) ?? []);
}
