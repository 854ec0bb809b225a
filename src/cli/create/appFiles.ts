import { themeSource } from '../theme/themeSource.ts';
import type { LockEntry } from './lockedPackages.ts';
import { manifests } from './manifests.ts';
import type { Options } from './options.ts';
import type { Starter } from './Starter.ts';

type Choices = Pick<Options, 'identity' | 'brand' | 'provider'>;

const MAIN_LOCALE = /^src\/locales\/[^/]+\.json$/;

const asMarkdown = (text: string) => text.replace(/[\\`*_[\]<>#&~]/g, '\\$&');

/** Every file of a new app but its copy of Keelson, under its path. */
export function appFiles(
  starter: Starter,
  choices: Choices,
  keelson: LockEntry,
): Map<string, string | Buffer> {
  const { identity, brand, provider } = choices;
  const texts = { ...starter.texts };

  // Text is replaced rather than parsed and printed, which keeps the formatter's layout.
  function replace(file: string, old: string, replacement: string) {
    if (!texts[file]?.includes(old)) throw new Error(`The starter's ${file} has no ${old}.`);
    texts[file] = texts[file].replaceAll(old, () => replacement);
  }
  function setField(file: string, field: string, old: string, value: string) {
    replace(file, `"${field}": "${old}"`, `"${field}": ${JSON.stringify(value)}`);
  }

  setField('app.json', 'slug', 'keelson-starter', identity.slug);
  setField('app.json', 'scheme', 'keelson', identity.scheme);
  setField('app.json', 'bundleIdentifier', 'com.example.keelson', identity.bundleId);
  setField('app.json', 'package', 'com.example.keelson', identity.bundleId);
  for (const file of ['app.json', ...Object.keys(texts).filter((name) => MAIN_LOCALE.test(name))]) {
    setField(file, 'name', 'Keelson', identity.name);
  }
  for (const plugin of provider.plugins) {
    replace('app.json', '"expo-router",', `"expo-router",\n      "${plugin}",`);
  }
  replace('README.md', '# Keelson starter', `# ${asMarkdown(identity.name)}`);

  const images = Object.entries(starter.binaries).map(
    ([file, base64]) => [file, Buffer.from(base64, 'base64')] as const,
  );
  return new Map<string, string | Buffer>([
    ...images,
    ...Object.entries({
      ...texts,
      'src/theme/themes.ts': themeSource(brand.hex),
      ...provider.files,
      ...manifests(starter, choices, keelson),
    }),
  ]);
}
