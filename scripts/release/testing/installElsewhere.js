import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';

import { runNpm } from './runNpm.js';
import { scratchFolder } from './scratchFolder.js';

/** Installs Keelson alone, from a tarball or a git URL, into a new folder outside the checkout. */
export function installElsewhere(source) {
  const folder = scratchFolder();
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  runNpm(['install', source, '--legacy-peer-deps'], folder);

  const installed = path.join(folder, 'node_modules', 'keelson');
  // The Node that npm was started with may be as old as 20, which the CLI has to run on.
  const node = process.env.npm_node_execpath ?? process.execPath;
  function keelson(args, cwd = folder) {
    const command = [path.join(installed, 'bin', 'keelson.js'), ...args];
    const stdio = ['ignore', 'pipe', 'inherit'];
    return execFileSync(node, command, { cwd, stdio, encoding: 'utf8' });
  }
  return { folder, installed, keelson };
}
