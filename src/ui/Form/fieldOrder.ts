/** The part of a text input that the order needs. */
export interface OrderedField {
  focus(): void;
  compareDocumentPosition?(other: never): number;
}

const DOCUMENT_POSITION_PRECEDING = 2;

export function comesBefore(field: OrderedField, other: OrderedField) {
  const position = other.compareDocumentPosition?.(field as never) ?? 0;
  return (position & DOCUMENT_POSITION_PRECEDING) !== 0;
}

/** A form's editable fields in the order of the screen, whenever each of them mounted. */
export function createFieldOrder() {
  let fields: OrderedField[] = [];
  const listeners = new Set<() => void>();

  function update(next: OrderedField[]) {
    fields = next;
    listeners.forEach((listener) => listener());
  }

  return {
    add(field: OrderedField) {
      const follower = fields.findIndex((other) => comesBefore(field, other));
      const index = follower === -1 ? fields.length : follower;
      update([...fields.slice(0, index), field, ...fields.slice(index)]);
      return () => update(fields.filter((other) => other !== field));
    },
    after(field: OrderedField | null) {
      const index = field ? fields.indexOf(field) : -1;
      return index === -1 ? undefined : fields[index + 1];
    },
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

export type FieldOrder = ReturnType<typeof createFieldOrder>;
