// `node scripts/run.js FILE ARGS…` runs one of this repository's scripts, after installing what
// is missing in the same way as the starter does.
import { existsSync } from 'node:fs';
import path from 'node:path';

import { launch } from '../template/scripts/bootstrap/launch.js';
import { installRoot } from '../template/scripts/bootstrap/project.js';

const [file, ...args] = process.argv.slice(2);
const script = path.join(installRoot, file);

if (!existsSync(script)) {
  console.error(`${script} does not exist.`);
  process.exit(1);
}

await launch(() => script, args, installRoot);
