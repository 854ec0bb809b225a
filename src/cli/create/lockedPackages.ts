type Ranges = Record<string, string>;

/** A package's needs, as its manifest and its entry in a lock file both give them. */
export interface Needs {
  dependencies?: Ranges;
  devDependencies?: Ranges;
  optionalDependencies?: Ranges;
  peerDependencies?: Ranges;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

export interface LockEntry extends Needs {
  version: string;
  [field: string]: unknown;
}

/** The `packages` of a lock file: each entry under the folder that it is installed in. */
export type LockedPackages = Record<string, LockEntry>;

/** The folder in which Node finds `name` from the package in `from`. */
function locate(packages: LockedPackages, from: string, name: string): string | undefined {
  const folder = from === '' ? `node_modules/${name}` : `${from}/node_modules/${name}`;
  if (folder in packages) return folder;
  if (from === '') return undefined;
  return locate(packages, from.slice(0, Math.max(from.lastIndexOf('/node_modules/'), 0)), name);
}

function namesNeeded(needs: Needs, withOptional: boolean): string[] {
  const peers = Object.keys(needs.peerDependencies ?? {});
  return [
    ...Object.keys({ ...needs.dependencies, ...(withOptional && needs.optionalDependencies) }),
    ...peers.filter((name) => !needs.peerDependenciesMeta?.[name]?.optional),
  ];
}

function reach(packages: LockedPackages, roots: Ranges, withOptional: boolean): Set<string> {
  const reached = new Set<string>();
  function visit(from: string, needs: Needs) {
    for (const name of namesNeeded(needs, withOptional)) {
      const folder = locate(packages, from, name);
      if (folder === undefined || reached.has(folder)) continue;
      reached.add(folder);
      visit(folder, packages[folder] ?? {});
    }
  }
  visit('', { dependencies: roots });
  return reached;
}

/** The part of a larger lock file that one app needs. It asks no registry, so it works offline. */
export function packagesFor(app: Needs, packages: LockedPackages): LockedPackages {
  const roots = { ...app.dependencies, ...app.devDependencies };
  const needed = reach(packages, roots, true);
  const required = reach(packages, roots, false);
  const production = reach(packages, app.dependencies ?? {}, true);

  const entries = Object.entries(packages)
    .filter(([folder]) => needed.has(folder))
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([folder, { dev, optional, devOptional, peer, ...entry }]) => {
      const flags = {
        ...(!production.has(folder) && { dev: true }),
        ...(!required.has(folder) && { optional: true }),
      };
      return [folder, { ...entry, ...flags }];
    });
  return Object.fromEntries(entries);
}

/** Each of `names` at exactly the version that is locked. */
export function pin(names: string[], packages: LockedPackages): Ranges {
  const entries = names.toSorted().map((name) => {
    const entry = packages[`node_modules/${name}`];
    if (!entry) throw new Error(`The starter needs ${name}, which Keelson's lock file lacks.`);
    return [name, entry.version];
  });
  return Object.fromEntries(entries);
}
