import { afterEach, expect, test, vi } from 'vitest';

import { main } from './main.ts';

afterEach(() => {
  process.exitCode = undefined;
  vi.restoreAllMocks();
});

test.each([
  [['strat'], 'Unknown command "strat"'],
  [['constructor'], 'Unknown command "constructor"'],
  [['--fast'], 'Unknown flag "--fast"'],
  [['start', '--fast'], "'--fast'"],
  [['serve', 'now'], "'now'"],
  [['build', '--out'], '--out'],
  [['build', '--out='], '--out needs the name of a folder'],
  [['theme'], 'Give a brand colour'],
  [['seed'], 'Run this command in the folder of a Keelson app'],
])('%j fails with a message and no stack', async (args, message) => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  await main(args);

  expect(error).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(message));
  expect(process.exitCode).toBe(1);
});
