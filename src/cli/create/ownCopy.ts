import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

// eslint-disable-next-line repo/area-boundaries -- The starter needs it before Keelson is installed.
import { findNpm } from '../../../template/scripts/bootstrap/npm.js';
import { isCheckout, packageRoot } from '../installation.ts';
import type { LockEntry } from './lockedPackages.ts';
import type { RunScript } from './runScript.ts';
import type { Starter } from './Starter.ts';

const readJson = (file: string) =>
  JSON.parse(fs.readFileSync(path.join(packageRoot, file), 'utf8'));

export async function loadStarter(run: RunScript): Promise<Starter> {
  if (isCheckout) {
    console.log('Building Keelson from its source…');
    await run('Building Keelson', ['scripts/run.js', 'scripts/package/main.js'], packageRoot);
  }
  return readJson('dist/starter.json');
}

/** Packs this copy of Keelson into the app's `vendor`, and gives its entry for the lock file. */
export async function packInto(appRoot: string, run: RunScript): Promise<LockEntry> {
  // npm 10 runs `prepare` even when told to ignore scripts, so it is given a copy that has none.
  const { scripts, workspaces, devDependencies, allowScripts, ...manifest } =
    readJson('package.json');
  const copy = fs.mkdtempSync(path.join(tmpdir(), 'keelson-pack-'));
  const vendor = path.join(appRoot, 'vendor');
  try {
    for (const name of [...manifest.files, 'LICENSE', 'README.md']) {
      const source = path.join(packageRoot, name);
      if (fs.existsSync(source)) fs.cpSync(source, path.join(copy, name), { recursive: true });
    }
    fs.writeFileSync(path.join(copy, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
    fs.mkdirSync(vendor);
    const flags = ['--pack-destination', vendor, '--loglevel=error'];
    await run('Packing Keelson', [findNpm(), 'pack', copy, ...flags], copy);
  } finally {
    fs.rmSync(copy, { recursive: true, force: true });
  }

  const { version, license, bin, engines, peerDependencies, peerDependenciesMeta } = manifest;
  const file = `keelson-${version}.tgz`;
  const hash = createHash('sha512').update(fs.readFileSync(path.join(vendor, file)));
  return {
    version,
    resolved: `file:vendor/${file}`,
    integrity: `sha512-${hash.digest('base64')}`,
    license,
    bin,
    engines,
    peerDependencies,
    peerDependenciesMeta,
  };
}
