// The lock file installs from whichever registry the user has, and with no warning.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const { allowScripts } = read('package.json');
const { packages } = read('package-lock.json');
const entries = Object.entries(packages);

const addressed = entries.filter(([, { resolved, link }]) => resolved && !link);
assert.deepEqual(
  addressed.map(([folder]) => folder),
  [],
  'These packages are locked to an address. Run "npm install" with the .npmrc of this repository.',
);

const unreviewed = entries
  .filter(([, { hasInstallScript }]) => hasInstallScript)
  .map(([folder]) => folder.split('node_modules/').at(-1))
  .filter((name) => !(name in allowScripts));
assert.deepEqual(unreviewed, [], 'Allow or deny these install scripts in "allowScripts".');

for (const folder of ['', 'template']) {
  const manifest = read(`./${folder}/package.json`);
  for (const field of ['dependencies', 'devDependencies', 'peerDependencies']) {
    assert.deepEqual(packages[folder][field], manifest[field], 'It is stale: run "npm install".');
  }
}

console.log(`${entries.length} locked packages, none with an address`);
