// A real `expo prebuild` of the starter has the themes' colours, with the plugin from this checkout
// and from a packed copy.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

import { themes } from '../../template/src/theme/themes.ts';
import { binOf } from '../binOf.js';
import { packedCopy } from './testing/packedCopy.js';
import { runNode } from './testing/runNode.js';
import { scratchFolder } from './testing/scratchFolder.js';

const RES = 'android/app/src/main/res';
const CATALOGUE = 'ios/Keelson/Images.xcassets';
const THEMES = 'src/theme/themes.ts';

const app = scratchFolder();
const modules = path.join(app, 'node_modules');
const read = (file) => fs.readFileSync(path.join(app, file), 'utf8');

function copyStarter() {
  for (const file of ['app.json', 'package.json', 'assets', THEMES]) {
    fs.cpSync(path.join('template', file), path.join(app, file), { recursive: true });
  }
  fs.mkdirSync(modules);
  for (const name of fs.readdirSync('node_modules').filter((entry) => !entry.startsWith('.'))) {
    fs.symlinkSync(path.resolve('node_modules', name), path.join(modules, name), 'junction');
  }
}

function usePackedCopy() {
  const folder = scratchFolder();
  execFileSync('tar', ['-xzf', packedCopy()], { cwd: folder });
  fs.unlinkSync(path.join(modules, 'keelson'));
  fs.renameSync(path.join(folder, 'package'), path.join(modules, 'keelson'));
}

/** Runs over the last output, and returns the colour and style files. */
function prebuild() {
  runNode([binOf('expo'), 'prebuild', '--no-install', '--no-clean'], app);
  const patterns = [`${RES}/values*/*.xml`, `${CATALOGUE}/**/*.json`];
  return Object.fromEntries(fs.globSync(patterns, { cwd: app }).map((file) => [file, read(file)]));
}

function androidColor(file, name) {
  return new RegExp(`<color name="${name}">(.*?)<`).exec(read(`${RES}/${file}`))?.[1].toLowerCase();
}

function iosColors(name) {
  const { colors } = JSON.parse(read(`${CATALOGUE}/${name}.colorset/Contents.json`));
  const entries = colors.map(({ appearances = [], color: { components } }) => {
    const { red, green, blue, alpha } = components;
    const hex = [red, green, blue].map((byte) => byte.slice(2).toLowerCase()).join('');
    return [appearances.map(({ value }) => value).join(' '), `#${hex} ${alpha}`];
  });
  return Object.fromEntries(entries);
}

function checkBackgrounds() {
  const background = (name) => themes[name].colors.background.app;
  for (const name of ['Keelson/keelson_background_app', 'SplashScreenBackground']) {
    assert.deepEqual(iosColors(name), {
      '': `${background('light')} 1.000`,
      dark: `${background('dark')} 1.000`,
      high: `${background('highContrastLight')} 1.000`,
      'dark high': `${background('highContrastDark')} 1.000`,
    });
  }
  assert.match(read('ios/Keelson/SplashScreen.storyboard'), /name="SplashScreenBackground"/);
  assert.match(read('ios/Keelson/Info.plist'), /UIUserInterfaceStyle<\/key>\s*<string>Automatic/);

  for (const [folder, scheme] of Object.entries({ values: 'light', 'values-night': 'dark' })) {
    const wanted = background(scheme).replace('#', '#ff');
    assert.equal(androidColor(`${folder}/keelson_colors.xml`, 'keelson_background_app'), wanted);
    assert.equal(androidColor(`${folder}/colors.xml`, 'splashscreen_background'), wanted);
  }
  const styles = read(`${RES}/values/styles.xml`);
  assert.match(styles, /name="AppTheme" parent="[\w.]*DayNight/);
  assert.match(styles, /"android:windowBackground">@color\/keelson_background_app</);
  assert.match(styles, /"windowSplashScreenBackground">@color\/splashscreen_background</);
}

copyStarter();
const original = read(THEMES);
const withExtra = `${original}\nlight.colors.extra = 'rgba(1, 2, 3, 0.4)';`;
fs.writeFileSync(path.join(app, THEMES), withExtra);
const first = prebuild();
checkBackgrounds();
assert.equal(androidColor('values/keelson_colors.xml', 'keelson_extra'), '#66010203');
assert.equal(iosColors('Keelson/keelson_extra')[''], '#010203 0.400');

fs.writeFileSync(path.join(app, THEMES), original);
const second = prebuild();
checkBackgrounds();
assert.match(JSON.stringify(first), /keelson_extra/);
assert.doesNotMatch(JSON.stringify(second), /keelson_extra/, 'A colour that is gone must go.');

usePackedCopy();
assert.deepEqual(prebuild(), second, 'Another run, by a packed copy, must change nothing.');

console.log('Colours, splash and root background follow the themes on iOS and Android');
