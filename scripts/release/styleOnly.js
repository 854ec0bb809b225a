// A bare Expo app that wants only `keelson/style` installs and bundles nothing else of Keelson's.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

import { packagesFor, pin } from '../../src/cli/create/lockedPackages.ts';
import { packedCopy } from './testing/packedCopy.js';
import { runNode } from './testing/runNode.js';
import { runNpm } from './testing/runNpm.js';
import { scratchFolder } from './testing/scratchFolder.js';

const BARE = ['expo', 'react', 'react-dom', 'react-native', 'react-native-web'];
const ENTRY = `import { registerRootComponent } from 'expo';
import { configureThemes, DynamicStyleSheet } from 'keelson/style';
import { View } from 'react-native';

configureThemes({ themes: { light: { page: '#fff' }, dark: { page: '#000' } } });
const useStyles = DynamicStyleSheet.create((theme) => ({ page: { backgroundColor: theme.page } }));

registerRootComponent(function App() {
  return <View style={useStyles().page} />;
});
`;

const app = scratchFolder();
const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
const write = (file, value) => fs.writeFileSync(path.join(app, file), JSON.stringify(value));

// The bare app is locked, so that what npm adds to it is Keelson's doing alone.
const known = readJson('package-lock.json').packages;
const manifest = { name: 'bare', main: 'index.js', dependencies: pin(BARE, known) };
const before = { '': manifest, ...packagesFor(manifest, known) };
write('package.json', manifest);
write('package-lock.json', { lockfileVersion: 3, packages: before });
fs.writeFileSync(path.join(app, 'index.js'), ENTRY);

runNpm(['install', packedCopy(), '--ignore-scripts'], app);
const after = readJson(path.join(app, 'package-lock.json')).packages;
const added = Object.keys(after).filter((folder) => !(folder in before));
assert.deepEqual(added, ['node_modules/keelson'], 'Keelson must bring nothing with it.');

const flags = ['--platform', 'all', '--source-maps', '--no-bytecode', '--no-minify'];
runNode(['node_modules/expo/bin/cli', 'export', ...flags], app);

/** A source map lists its files itself, or has a section for each. */
const sourcesOf = (map) => map.sections?.flatMap((part) => sourcesOf(part.map)) ?? map.sources;

for (const platform of ['ios', 'android', 'web']) {
  const areas = fs
    .globSync(`dist/_expo/static/js/${platform}/*.map`, { cwd: app })
    .flatMap((map) => sourcesOf(readJson(path.join(app, map))))
    .flatMap((source) => /node_modules[\\/]keelson[\\/]dist[\\/](\w+)/.exec(source)?.[1] ?? []);
  assert.deepEqual([...new Set(areas)], ['style'], `${platform} must bundle keelson/style alone.`);
}

console.log('keelson/style alone installs nothing else, and bundles for iOS, Android and the web');
