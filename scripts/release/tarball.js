// What `npm pack` makes is well formed, brings no library with it, and runs outside the checkout.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

import { binOf } from '../binOf.js';
import { importedPackages } from './testing/importedPackages.js';
import { installElsewhere } from './testing/installElsewhere.js';
import { packedCopy } from './testing/packedCopy.js';
import { scratchFolder } from './testing/scratchFolder.js';
import { runNpm } from './testing/runNpm.js';
import { runNode } from './testing/runNode.js';

const tarball = packedCopy();
runNode([binOf('publint'), 'run', tarball, '--strict']);
const attw = binOf('@arethetypeswrong/cli', 'attw');
runNode([attw, tarball, '--profile', 'esm-only', '--no-definitely-typed', '--format', 'ascii']);

const { folder, installed, keelson } = installElsewhere(tarball);
const modules = path.dirname(installed);
const manifest = JSON.parse(fs.readFileSync(path.join(installed, 'package.json'), 'utf8'));
// @clerk/expo is optional with no range: given one, npm weighs Clerk's own optional peers, which
// ask for an older Expo, and refuses to install Keelson at all.
const peers = Object.keys({ ...manifest.peerDependencies, ...manifest.peerDependenciesMeta });

const brought = fs.readdirSync(modules).filter((name) => !name.startsWith('.'));
assert.deepEqual(brought, ['keelson'], 'Installing Keelson must install nothing else.');
const required = peers.filter((name) => !manifest.peerDependenciesMeta[name]?.optional);
assert.deepEqual(required, ['react', 'react-native'], 'Every other peer must be optional.');

const undeclared = importedPackages(installed).filter((name) => !peers.includes(name));
assert.deepEqual(undeclared, [], 'The package imports these, so they must be peers.');

// As a user installs it, with npm resolving the peers.
const plain = scratchFolder();
fs.writeFileSync(path.join(plain, 'package.json'), '{}');
runNpm(['install', packedCopy(), '--dry-run', '--loglevel=error'], plain);

const shipped = fs.globSync('dist/**/*.*', { cwd: installed });
const isHarness = (file) => path.dirname(file) === path.normalize('dist/server/testing');
const tests = shipped.filter(
  (file) => /\.test[.-]/.test(file) || (/[\\/]testing[\\/]/.test(file) && !isHarness(file)),
);
assert.deepEqual(tests, [], 'Tests must not be shipped.');

const needed = fs.globSync(['**/*.{web,ios,android,native}.{ts,tsx}', '**/locales/*.json'], {
  cwd: 'src',
  exclude: ['**/testing/**'],
});
const missing = needed
  .map((file) => path.join('dist', file.replace(/\.tsx?$/, '.js')))
  .filter((file) => !shipped.includes(file));
assert.deepEqual(missing, [], 'Platform files and locales must be shipped.');

// The CLI, while no peer is there yet.
assert.equal(keelson(['--version']).trim(), manifest.version);
keelson(['theme', '#6366f1', '--out', 'themes.ts']);
assert.match(fs.readFileSync(path.join(folder, 'themes.ts'), 'utf8'), /highContrastDark/);

// Links to the checkout's copies of the peers spare a second download of each.
for (const name of peers.filter((peer) => fs.existsSync(path.join('node_modules', peer)))) {
  fs.mkdirSync(path.dirname(path.join(modules, name)), { recursive: true });
  fs.symlinkSync(path.resolve('node_modules', name), path.join(modules, name), 'junction');
}
fs.writeFileSync(
  path.join(folder, 'load.js'),
  `import assert from 'node:assert/strict';
import { withKeelson } from 'keelson/metro';
import * as server from 'keelson/server';

assert.equal(typeof withKeelson({}).server.enhanceMiddleware, 'function');
assert.ok(Object.values(server).some((value) => typeof value === 'function'));`,
);
runNode(['load.js'], folder);

console.log(`${shipped.length} files; the CLI, keelson/metro and keelson/server load`);
