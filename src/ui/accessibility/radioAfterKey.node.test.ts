import { expect, test } from 'vitest';

import { radioAfterKey } from './radioAfterKey';

test.each([
  ['ArrowRight', 2, 'ltr', 0],
  ['ArrowLeft', 0, 'ltr', 2],
  ['ArrowRight', 1, 'rtl', 0],
  ['ArrowLeft', 1, 'rtl', 2],
  ['ArrowDown', 1, 'rtl', 2],
  ['End', 0, 'ltr', 2],
  [' ', 1, 'ltr', 1],
  ['Tab', 1, 'ltr', undefined],
])('%j on radio %i of three, %s, selects %s', (key, index, direction, expected) => {
  expect(radioAfterKey(key, index, 3, direction)).toBe(expected);
});
