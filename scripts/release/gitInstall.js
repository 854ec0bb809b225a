// Installed from a git URL, the last commit builds itself and makes an app that carries it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

import { installElsewhere } from './testing/installElsewhere.js';
import { runNpm } from './testing/runNpm.js';

const { folder, keelson } = installElsewhere(`git+${pathToFileURL('.')}`);
keelson(['create', '123', '--yes', '--no-install']);

const app = path.join(folder, '123');
const { dependencies } = JSON.parse(readFileSync(path.join(app, 'package.json'), 'utf8'));
const carried = dependencies.keelson.replace(/^file:/, '');
const files = execFileSync('tar', ['-tzf', carried], { cwd: app, encoding: 'utf8' }).split(/\r?\n/);
for (const file of ['dist/ui/index.js', 'dist/server/index.d.ts', 'dist/starter.json']) {
  assert.ok(files.includes(`package/${file}`), `The app's copy lacks ${file}.`);
}
runNpm(['ci', '--dry-run', '--loglevel=silent'], app);

console.log('A git URL install builds, and makes an app whose lock file npm accepts');
