// `npm run bench -- [SUITE…]`. A suite is a folder here whose `suite.js` exports `measure`, which
// returns rows: `{ name, value, atMost | atLeast, unit?, detail? }`. A row may have no target.
import { existsSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import path from 'node:path';

import { choose } from '../scripts/test/choose.js';
import { installPeers } from './installPeers.js';
import { isMiss, table } from './table.js';

const suites = readdirSync(import.meta.dirname).filter((name) =>
  existsSync(path.join(import.meta.dirname, name, 'suite.js')),
);
const chosen = choose(suites, 'suite');

Object.assign(process.env, { EXPO_OFFLINE: '1', EXPO_NO_TELEMETRY: '1', DO_NOT_TRACK: '1' });
installPeers();
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);

for (const name of chosen) {
  console.log(`\n${name}`);
  try {
    const { measure } = await import(`./${name}/suite.js`);
    const rows = await measure();
    console.log(table(rows));
    if (rows.some(isMiss)) process.exitCode = 1;
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
}
