import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

import { onTestFinished } from 'vitest';

import { processTree, survivors } from '../../../scripts/test/processTree.js';
import { findNpm } from '../../../template/scripts/bootstrap/npm.js';
import { packageRoot } from '../installation.ts';

const SERVER = `import { createServer } from 'node:http';
import { word } from './word.ts';

const { PORT, HOST, PUBLIC_URL, NODE_ENV, WEB_DIR } = process.env;
const server = createServer((_, response) => {
  response.end(JSON.stringify({ word, PUBLIC_URL, NODE_ENV, WEB_DIR }));
}).listen(Number(PORT), HOST, () => {
  console.log('Listening on ' + server.address().port);
  process.send({ type: 'listening', port: server.address().port });
});`;

function runNpm(cwd, args, env) {
  const npm = spawn(process.execPath, [findNpm(), ...args], {
    cwd,
    env: { ...process.env, PORT: '0', HOST: '127.0.0.1', npm_config_offline: 'true', ...env },
    detached: process.platform !== 'win32',
  });
  let output = '';
  for (const stream of [npm.stdout, npm.stderr]) stream.on('data', (text) => (output += text));

  const seen = [];
  function processes() {
    const tree = processTree(npm.pid);
    seen.push(...tree);
    return tree;
  }
  onTestFinished(() => {
    if (npm.exitCode === null) processes();
    for (const { pid } of survivors(seen)) process.kill(pid, 'SIGKILL');
  });

  const exited = once(npm, 'close').then(([code]) => code);
  return { pid: npm.pid, exited, processes, output: () => output };
}

/** A standalone app with the starter's scripts and a tiny server, in a path with spaces. */
export function sampleApp() {
  const parent = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'keelson cli-')));
  onTestFinished(() => fs.rmSync(parent, { recursive: true, force: true, maxRetries: 3 }));
  fs.mkdirSync(path.join(parent, 'node_modules'));
  fs.symlinkSync(packageRoot, path.join(parent, 'node_modules', 'keelson'), 'junction');

  const root = path.join(parent, 'my app');
  const file = (name) => path.join(root, name);
  function write(name, content) {
    fs.mkdirSync(path.dirname(file(name)), { recursive: true });
    fs.writeFileSync(file(name), content);
  }

  const starter = path.join(packageRoot, 'template');
  const { scripts } = JSON.parse(fs.readFileSync(path.join(starter, 'package.json'), 'utf8'));
  const dependencies = { expo: 'file:expo' };
  write('package.json', JSON.stringify({ type: 'module', scripts, dependencies }));
  fs.cpSync(path.join(starter, 'scripts'), file('scripts'), { recursive: true });
  write('expo/package.json', '{ "name": "expo", "version": "1.0.0", "type": "module" }');
  write('expo/bin/cli.js', fs.readFileSync(path.join(import.meta.dirname, 'expoStandIn.js')));
  write('server/main.ts', SERVER);
  write('server/word.ts', "export const word = 'one';");

  const esbuild = path.join('node_modules', 'esbuild');
  fs.symlinkSync(path.join(packageRoot, esbuild), path.join(parent, esbuild), 'junction');

  return { file, write, npm: (args, env) => runNpm(root, args, env) };
}
