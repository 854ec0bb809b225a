import { expect, test } from 'vitest';

import { initials } from './initials';

test.each([
  ['Sample user', 'SU'],
  ['  sample  test user ', 'SU'],
  ['name@example.com', 'N'],
  ['e\u0301table (bois)', 'E\u0301B'],
  ['🙂 lamp', 'L'],
  ['مستخدم تجريبي', 'م'],
  ['', ''],
])('the initials of %j are %j', (name, expected) => {
  expect(initials(name)).toBe(expected);
});
