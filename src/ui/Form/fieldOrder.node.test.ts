import { expect, test } from 'vitest';

import { createFieldOrder } from './fieldOrder';

const fieldAt = (place) => ({
  place,
  focus() {},
  compareDocumentPosition: (other) => (other.place < place ? 2 : 4),
});

test('a field that appears later takes its place on the screen, and leaves it again', () => {
  const [first, second, third] = [1, 2, 3].map(fieldAt);
  const order = createFieldOrder();
  order.add(first);
  order.add(third);
  const remove = order.add(second);
  expect([first, second, third].map(order.after)).toEqual([second, third, undefined]);

  remove();
  expect(order.after(first)).toBe(third);
});
