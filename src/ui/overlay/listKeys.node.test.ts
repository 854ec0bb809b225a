import { expect, test } from 'vitest';

import { createTypeahead, indexAfterKey } from './listKeys';

const LABELS = ['Cork', 'Éclair', 'Ceramic', 'Cork oak', 'أرشفة'];

function type(text, pause = 10) {
  const typeahead = createTypeahead();
  let index = -1;
  [...text].forEach((key, count) => {
    if (typeahead.accepts(key, count * pause))
      index = typeahead.find(key, count * pause, LABELS, index) ?? index;
  });
  return LABELS[index];
}

test.each([
  ['CE', 'Ceramic'],
  ['ccc', 'Cork oak'],
  ['cccc', 'Cork'],
  ['cork o', 'Cork oak'],
  ['e', 'Éclair'],
  ['ار', 'أرشفة'],
  ['x', undefined],
])('typing %s finds %s', (text, label) => {
  expect(type(text)).toBe(label);
});

test('a pause starts a new word', () => {
  expect(type('ce', 1000)).toBe('Éclair');
});

test('a menu wraps at its ends, and a list of values stops', () => {
  expect([indexAfterKey('ArrowDown', 2, 3, true), indexAfterKey('ArrowUp', 0, 3, true)]).toEqual([
    0, 2,
  ]);
  expect([indexAfterKey('ArrowDown', 2, 3, false), indexAfterKey('ArrowUp', 0, 3, false)]).toEqual([
    2, 0,
  ]);
});
