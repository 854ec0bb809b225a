// What the npm scripts run: installs what is missing, then hands over to the `keelson` command.
// This folder runs on Node 20, before anything is installed, so it imports only Node's modules.
import { createRequire } from 'node:module';
import path from 'node:path';

import { launch } from './bootstrap/launch.js';
import { appRoot } from './bootstrap/project.js';

function findKeelson() {
  const manifest = createRequire(import.meta.url).resolve('keelson/package.json');
  return path.join(path.dirname(manifest), 'bin', 'keelson.js');
}

await launch(findKeelson, process.argv.slice(2), appRoot);
