import { type LockEntry, packagesFor, pin } from './lockedPackages.ts';
import type { Options } from './options.ts';
import type { Starter } from './Starter.ts';

const asJson = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;
const nameIn = (folder: string) => folder.split('node_modules/').at(-1);

/** The app's `package.json` and a lock file to match. `keelson` is the copy that the app carries. */
export function manifests(
  starter: Starter,
  { identity, provider }: Pick<Options, 'identity' | 'provider'>,
  keelson: LockEntry,
): Record<string, string> {
  const base = JSON.parse(starter.texts['package.json'] ?? '');
  const known = { ...starter.packages, 'node_modules/keelson': keelson };
  const names = [...Object.keys(base.dependencies), ...provider.dependencies];
  const dependencies = { ...pin(names, known), keelson: String(keelson.resolved) };
  const devDependencies = pin(Object.keys(base.devDependencies), known);
  const packages = packagesFor({ dependencies, devDependencies }, known);

  // Bundlers would resolve a library's name to an app that has the same one.
  const name = `node_modules/${identity.slug}` in packages ? `${identity.slug}-app` : identity.slug;
  const { version, engines } = base;
  // Keelson's own checks run with every install script denied, so none is needed.
  const denied = Object.entries(packages)
    .filter(([, entry]) => entry.hasInstallScript)
    .map(([folder]) => [nameIn(folder), false]);

  return {
    'package.json': asJson({
      ...base,
      name,
      dependencies,
      devDependencies,
      allowScripts: Object.fromEntries(denied),
      keelson: { createdWith: keelson.version },
    }),
    'package-lock.json': asJson({
      name,
      version,
      lockfileVersion: 3,
      requires: true,
      packages: { '': { name, version, dependencies, devDependencies, engines }, ...packages },
    }),
  };
}
