import { existsSync } from 'node:fs';
import path from 'node:path';

import satisfies from 'semver/functions/satisfies.js';

import type { Report } from '../report.ts';

/** The versions that run TypeScript by themselves and that React Native supports. */
const SUPPORTED = '^22.18 || ^24.3 || >=26';

export function checkNode(appRoot: string, version = process.versions.node): Report {
  if (satisfies(version, SUPPORTED, { includePrerelease: true })) {
    return { findings: [], notes: [] };
  }
  const problem = `Node ${version} can't run Expo or the server, which need ${SUPPORTED}.`;
  const fetchesNode = existsSync(path.join(appRoot, 'scripts', 'bootstrap', 'node.js'));
  if (fetchesNode && satisfies(version, '>=20')) {
    const advice = 'The npm scripts fetch their own. To use "npx expo" too, install Node 24.';
    return { findings: [], notes: [`${problem} ${advice}`] };
  }
  return { findings: [{ problem, fix: 'Install Node 24.' }], notes: [] };
}
