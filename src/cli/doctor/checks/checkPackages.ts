import { existsSync } from 'node:fs';
import path from 'node:path';

import satisfies from 'semver/functions/satisfies.js';

import { readJson } from '../readJson.ts';
import type { Report } from '../report.ts';

type Ranges = Record<string, string>;

interface Manifest {
  version: string;
  dependencies?: Ranges;
  devDependencies?: Ranges;
  expo?: { install?: { exclude?: string[] } };
}

/** Keelson is tested with these, which are each a patch or two below the range that Expo names. */
const TESTED_INSTEAD: Record<string, { asked: string; version: string }> = {
  'expo-task-manager': { asked: '~58.0.16', version: '58.0.14' },
  'expo-updates': { asked: '~58.0.24', version: '58.0.23' },
  'jest-expo': { asked: '~58.0.17', version: '58.0.16' },
};

/** Looks as Node does, but past any exports map, which may hide a package's manifest. */
function findInstalled(folder: string, name: string): string | undefined {
  const candidate = path.join(folder, 'node_modules', name);
  if (existsSync(path.join(candidate, 'package.json'))) return candidate;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : findInstalled(parent, name);
}

export function checkPackages(appRoot: string): Report {
  const app = readJson<Manifest>(appRoot, 'package.json');
  const names = Object.keys({ expo: '*', ...app.dependencies, ...app.devDependencies });
  const expo = findInstalled(appRoot, 'expo');
  const versionSet = expo ? readJson<Ranges>(expo, 'bundledNativeModules.json') : {};
  const { findings, notes }: Report = { findings: [], notes: [] };
  const missing: string[] = [];

  for (const name of names) {
    const folder = findInstalled(appRoot, name);
    if (!folder) missing.push(name);
    const range = versionSet[name];
    if (!folder || !range) continue;

    const { version } = readJson<Manifest>(folder, 'package.json');
    if (satisfies(version, range)) continue;
    const problem = `${name} is ${version}, and Expo asks for ${range}.`;
    const tested = TESTED_INSTEAD[name];
    if (tested?.version === version && tested.asked === range) {
      notes.push(`${problem} Keelson is tested with ${version}.`);
    } else if (app.expo?.install?.exclude?.includes(name)) {
      notes.push(`${problem} It is in expo.install.exclude.`);
    } else {
      const flag = app.devDependencies?.[name] ? '--save-dev ' : '';
      findings.push({ problem, fix: `Run: npm install ${flag}"${name}@${range}"` });
    }
  }

  if (missing.length > 0) {
    const more = missing.length > 5 ? ` and ${missing.length - 5} more` : '';
    const problem = `Not installed: ${missing.slice(0, 5).join(', ')}${more}.`;
    findings.unshift({ problem, fix: 'Run: npm install' });
  }
  return { findings, notes };
}
