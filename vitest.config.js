import path from 'node:path';
import { defineConfig } from 'vitest/config';

const SERVER_TESTS = '{src/server,template/server}/**/*.test.{ts,js}';
// Expo's SDK reads its address once, as it loads, so these need a copy of their own.
const PUSH_TESTS = 'src/server/push/**/*.test.ts';
// These start real commands, at seconds each, so the `start` release check runs them.
const COMMAND_TESTS = ['src/cli/start/start.test.js', 'src/cli/build/build.test.js'];
const setupFiles = ['src/server/testing/loopbackOnly.ts', 'src/server/testing/cheapHashing.ts'];

export default defineConfig({
  ssr: { resolve: { conditions: ['keelson-source'] } },
  test: {
    testTimeout: 30_000,
    hookTimeout: 60_000,
    // Loading modules is most of a process that a test starts, so they share what they compile.
    env: { NODE_COMPILE_CACHE: path.join(import.meta.dirname, '.cache', 'compiled') },
    projects: [
      {
        extends: true,
        test: {
          name: 'server',
          include: [SERVER_TESTS],
          exclude: [PUSH_TESTS],
          setupFiles,
          // Loading the server costs more than most files' tests, so they share one copy of it.
          // A test here must undo its spies and fake timers, and can't use `vi.mock`.
          isolate: false,
        },
      },
      { extends: true, test: { name: 'commands', include: COMMAND_TESTS } },
      { extends: true, test: { name: 'server-push', include: [PUSH_TESTS], setupFiles } },
      {
        extends: true,
        test: {
          name: 'node',
          exclude: COMMAND_TESTS,
          include: [
            '{src/cli,src/plugin,scripts}/**/*.test.{ts,js}',
            '{src,template/src}/**/*.node.test.{ts,tsx}',
          ],
        },
      },
    ],
  },
});
