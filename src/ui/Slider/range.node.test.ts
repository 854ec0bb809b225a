import { expect, test } from 'vitest';

import { checkRange, snap } from './range';

test.each([
  [0.1 + 0.2, { min: 0, max: 1, step: 0.1 }, 0.3],
  [0.3, { min: 0, max: 0.3, step: 0.1 }, 0.3],
  [10, { min: 0, max: 10, step: 4 }, 8],
  [-9, { min: -5, max: 5, step: 2 }, -5],
  [NaN, { min: 1, max: 5, step: 1 }, 1],
  [7, { min: 3, max: 3, step: 1 }, 3],
])('%d in %j is %d', (value, range, expected) => {
  expect(snap(value, range)).toBe(expected);
});

test.each([
  { min: 5, max: 1, step: 1 },
  { min: 0, max: 1, step: 0 },
  { min: 0, max: Infinity, step: 1 },
])('refuses %j', (range) => {
  expect(() => checkRange(range)).toThrow(`min ${range.min}, max ${range.max}`);
});
