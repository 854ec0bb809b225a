// From the tarball to a saved record: create an app, generate into it, check, start, build and use it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';

import { binOf } from '../binOf.js';
import { installElsewhere } from './testing/installElsewhere.js';
import { packedCopy } from './testing/packedCopy.js';
import { runNode } from './testing/runNode.js';
import { runNpm } from './testing/runNpm.js';

const GENERATORS = [
  'component StatusPill',
  'screen reports',
  'feature invoices title:string amount:money due:date paid:boolean',
];

// A build machine has no git identity.
for (const role of ['AUTHOR', 'COMMITTER']) {
  process.env[`GIT_${role}_NAME`] = 'Sample user';
  process.env[`GIT_${role}_EMAIL`] = 'name@example.com';
}

const { folder, keelson } = installElsewhere(packedCopy());
console.log(keelson(['create', 'My App', '--name', 'Café Ledger', '--brand', 'teal', '--yes']));

const app = path.join(folder, 'My App');
const git = (...args) => execFileSync('git', args, { cwd: app, encoding: 'utf8' });
assert.equal(git('status', '--porcelain'), '', 'A new app must have everything committed.');
assert.match(git('ls-files', 'vendor'), /keelson-.*\.tgz/);

for (const generator of GENERATORS) runNpm(['run', 'generate', '--', ...generator.split(' ')], app);
runNpm(['run', 'doctor'], app);
runNpm(['test'], app);
runNpm(['run', 'build'], app);

process.env.CREATED_APP = app;
process.env.E2E_DIST = path.join(app, 'dist');
const config = path.join(import.meta.dirname, 'testing', 'createdApp.config.ts');
runNode([binOf('@playwright/test', 'playwright'), 'test', '--config', config]);
