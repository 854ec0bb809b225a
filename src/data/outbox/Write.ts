export type Values = Record<string, unknown>;

/** A change as the app asks for it. */
export interface Change {
  kind: 'create' | 'update' | 'delete';
  /** The resource's name, which is the root of its query keys. */
  resource: string;
  /** Where its collection is, such as `/api/products`. */
  path: string;
  itemId: string;
  /** What the user knows the item as. */
  label: string;
  values: Values;
  /** For an update, what the changed fields held. The server refuses if they have moved since. */
  expected?: Values;
}

/** A change that the server has not accepted yet. This is its stored format, version 1. */
export interface UnsentWrite extends Change {
  /** Also its idempotency key. */
  id: string;
  order: number;
  createdAt: string;
  /** Why the server refused. The write then waits for the user, and holds back its item's later ones. */
  failure?: { code: string; message: string; status: number; fields: Record<string, string> };
}

export const sameItem = (a: Change, b: Change) =>
  a.resource === b.resource && a.itemId === b.itemId;

/** The first write that is not refused, nor behind a refused one for the same item. */
export function nextToSend(writes: readonly UnsentWrite[]): UnsentWrite | undefined {
  const refused = writes.filter(({ failure }) => failure);
  return writes.find(
    (write) => !refused.some((other) => other.order <= write.order && sameItem(other, write)),
  );
}
