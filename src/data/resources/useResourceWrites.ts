import { onlineManager } from '@tanstack/react-query';

import { newId } from '../outbox/newId';
import { submit } from '../outbox/submit';
import { useOutboxInstance } from '../outbox/useOutbox';
import type { Change, Values } from '../outbox/Write';
import type { Identified, Resource } from './defineResource';

/**
 * Writes that show at once and survive being offline. Each resolves once the server has taken it
 * or it is safely waiting, and rejects with an `ApiError` if the server refuses it straight away.
 */
export function useResourceWrites<Item extends Identified, Input>({
  name,
  path,
  label,
}: Resource<Item, Input>) {
  const outbox = useOutboxInstance();

  function write(kind: Change['kind'], item: Item, change: Pick<Change, 'values' | 'expected'>) {
    const wait = kind !== 'delete' && onlineManager.isOnline();
    return submit(
      outbox,
      { ...change, kind, resource: name, path, itemId: item.id, label: label(item) },
      { wait },
    );
  }

  return {
    /** Resolves with the new item's id, which is final even offline. */
    async create(input: Input): Promise<string> {
      const item = { ...input, id: newId() } as unknown as Item;
      await write('create', item, { values: input as Values });
      return item.id;
    },

    /** Sends only what differs from `item`, which is the copy that the user was editing. */
    async update(item: Item, input: Partial<Input>): Promise<void> {
      const before = item as unknown as Values;
      const changed = Object.entries(input as Values).filter(
        ([field, value]) =>
          value !== undefined && JSON.stringify(value) !== JSON.stringify(before[field]),
      );
      if (changed.length === 0) return;
      const values = Object.fromEntries(changed);
      const expected = Object.fromEntries(changed.map(([field]) => [field, before[field]]));
      await write('update', { ...item, ...values }, { values, expected });
    },

    remove: (item: Item): Promise<void> => write('delete', item, { values: {} }),
  };
}
