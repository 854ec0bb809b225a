import { expect, test } from 'vitest';

import { readExamples } from './readExamples.js';

const read = (...page) =>
  readExamples(page.join('\r\n')).map(({ name, lines }) => [
    name,
    ...lines.map(({ line, text }) => `${line} ${text.trim()}`),
  ]);

test('TypeScript is found however it is fenced, and nothing else is', () => {
  const page = ['  ```ts', 'a', '  ```', '~~~TypeScript x', 'b', '~~~', '```sh', 'c', '```'];
  expect(read(...page)).toEqual([
    ['line-1.ts', '2 a'],
    ['line-4.ts', '5 b'],
  ]);
});

test('a comment surrounds the next block only', () => {
  const comment = ['<!-- example', 'f({', '@example', '})', '-->'];
  expect(read(...comment, '```ts', 'a: 1', '```', '```tsx', '<A />', '```')).toEqual([
    ['line-6.ts', '2 f({', '7 a: 1', '4 })'],
    ['line-9.tsx', '9 <>', '10 <A />', '9 </>'],
  ]);
});

test('a file comment holds a file, or names the next block', () => {
  const page = ['<!-- file a.ts', 'a', '-->', '<!-- file en.json -->', '```json', '{}', '```'];
  expect(read(...page)).toEqual([
    ['a.ts', '2 a'],
    ['en.json', '6 {}'],
  ]);
});

test('an open fence and a stranded comment are errors', () => {
  expect(() => read('```ts', 'a')).toThrow('line 1 is never closed');
  expect(() => read('<!-- example a -->', '```sh', '```')).toThrow('no example after it');
});
