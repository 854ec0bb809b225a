import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import path from 'node:path';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** A failure that the user can put right, shown as its message alone. */
export class SetupError extends Error {}

/** The environment with `node` first on PATH, so that whatever the child starts uses it too. */
function environmentFor(node) {
  const name = Object.keys(process.env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
  const folders = [path.dirname(node), process.env[name]].filter(Boolean);
  return { ...process.env, [name]: folders.join(path.delimiter) };
}

/** Runs a Node program, passes on requests to stop, and resolves to its exit code. */
export async function run(node, args, options) {
  const child = spawn(node, args, { stdio: 'inherit', env: environmentFor(node), ...options });

  function forward(signal) {
    // Windows gives Ctrl-C to the child itself, and `kill` would leave it no time to clean up.
    if (process.platform !== 'win32' || signal === 'SIGTERM') child.kill(signal);
  }

  for (const signal of SIGNALS) process.on(signal, forward);
  try {
    return await new Promise((resolve, reject) => {
      child.once('error', reject);
      child.once('exit', (code, signal) => resolve(code ?? 128 + constants.signals[signal]));
    });
  } finally {
    for (const signal of SIGNALS) process.off(signal, forward);
  }
}
