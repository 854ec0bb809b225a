import { globSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';

import { binOf } from '../binOf.js';

/** How many jobs run side by side. Each gets its share of the cores, and no more. */
export const lanes = Math.min(availableParallelism(), 4);
const workers = `--maxWorkers=${Math.floor(availableParallelism() / lanes)}`;

function jest(platform) {
  // One long-lived worker would keep every file's modules in memory.
  const flags = [workers, '--workerIdleMemoryLimit=1500MB', '--selectProjects', platform];
  return { name: `jest ${platform}`, args: [binOf('jest'), ...flags] };
}

function typeCheck(config) {
  const name = config === 'tsconfig.json' ? 'types' : `types ${path.dirname(config)}`;
  return { name, args: [binOf('typescript', 'tsc'), '--noEmit', '--project', config] };
}

function build() {
  const out = process.env.E2E_DIST ? ['--out', path.resolve(process.env.E2E_DIST)] : [];
  return { name: 'build', args: ['template/scripts/keelson.js', 'build', ...out] };
}

/** Each step's jobs. The long ones come first, so that the short ones fill the gaps at the end. */
export const steps = {
  build: () => [build()],
  jest: () => [jest('ios'), jest('android')],
  vitest: () => [
    { name: 'vitest', args: [binOf('vitest'), 'run', '--project=!commands', workers] },
  ],
  lint: () => [{ name: 'lint', args: [binOf('eslint'), '.', '--max-warnings=0'] }],
  types: () => ['tsconfig.json', ...globSync('src/**/tsconfig.type-tests.json')].map(typeCheck),
  format: () => [{ name: 'format', args: [binOf('prettier'), '--check', '.'] }],
  e2e: () => [
    {
      name: 'e2e',
      args: [binOf('@playwright/test', 'playwright'), 'test', '--project=app', '--project=style'],
    },
  ],
};
