// The starter works on Supabase with one module swapped, and holds no provider that isn't chosen.
import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';

import { binOf } from '../binOf.js';
import { runNode } from './testing/runNode.js';
import { scratchFolder } from './testing/scratchFolder.js';

/** Text that survives minifying, from each SDK and from its adapter. */
const MARKS = {
  supabase: ['GoTrueClient', 'EXPO_PUBLIC_SUPABASE_URL'],
  clerk: ['@clerk/', 'EXPO_PUBLIC_CLERK_PUBLISHABLE_KEY'],
};

function build() {
  const out = scratchFolder();
  runNode(['template/scripts/keelson.js', 'build', '--out', out]);
  return out;
}

function marksIn(folder) {
  const cwd = path.join(folder, 'web');
  const scripts = globSync('**/*.js', { cwd }).map((file) => readFileSync(path.join(cwd, file)));
  assert.ok(scripts.length > 0, `${cwd} has no scripts`);
  const marks = Object.values(MARKS).flat();
  return marks.filter((mark) => scripts.some((script) => script.includes(mark)));
}

assert.deepEqual(marksIn(process.env.E2E_DIST || build()), [], 'the default build has a provider');

process.env.EXPO_OVERRIDE_METRO_CONFIG = path.resolve('e2e/providers/metro.config.cjs');
process.env.E2E_DIST = build();
assert.deepEqual(marksIn(process.env.E2E_DIST), MARKS.supabase);
runNode([binOf('@playwright/test', 'playwright'), 'test', '--config', 'e2e/providers']);
