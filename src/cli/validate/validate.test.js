import { afterEach, expect, test, vi } from 'vitest';

import { appWith } from '../doctor/testing/appWith.js';
import { runValidate } from './index.ts';

afterEach(() => {
  vi.restoreAllMocks();
  process.exitCode = undefined;
});

test.each([
  [{}, '✓✓✓', undefined],
  [{ 'node_modules/typescript/bin/tsc': 'process.exit(2)' }, '✗✓✓', 1],
  [{ 'node_modules/eslint/bin/eslint.js': 'process.exit(1)' }, '✓✗✓', 1],
  [{ 'src/locales/ar.json': {} }, '✓✓✗', 1],
])('every step runs, and any one fails the command: %j', async (fault, marks, code) => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const root = appWith({
    'tsconfig.json': {},
    'node_modules/typescript/package.json': {},
    'node_modules/typescript/bin/tsc': '',
    'node_modules/eslint/package.json': {},
    'node_modules/eslint/bin/eslint.js': '',
    'src/locales/en.json': { hi: 'Hi' },
    ...fault,
  });
  await runValidate([], root);
  expect(log.mock.calls.join('').replace(/[^✓✗]/g, '')).toBe(marks);
  expect(process.exitCode).toBe(code);
});
