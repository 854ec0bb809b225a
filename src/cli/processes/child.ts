import { type ChildProcess, spawn } from 'node:child_process';
import path from 'node:path';

import { nodeFlags, packageRoot } from '../installation.ts';

const GRACE_MS = 5000;

export interface Child {
  process: ChildProcess;
  /** Resolves to the exit code, or to the name of the signal that ended it. */
  exited: Promise<number | string>;
  /** Asks it to end, kills it if it doesn't, and waits until it is gone. */
  stop(): Promise<void>;
}

export interface ChildOptions {
  cwd: string;
  env?: NodeJS.ProcessEnv;
  /** Further flags for Node itself. */
  flags?: string[];
  /** Whether it may read the terminal's keys. */
  interactive?: boolean;
}

/** Runs a Node script that can't outlive this process. */
export function startChild(script: string, args: string[], options: ChildOptions): Child {
  const { cwd, env, flags = [], interactive = false } = options;
  const tethered = path.join(packageRoot, 'bin', 'tethered.js');
  const child = spawn(process.execPath, [...nodeFlags, ...flags, tethered, script, ...args], {
    cwd,
    env: { ...process.env, ...env },
    stdio: [interactive ? 'inherit' : 'ignore', 'inherit', 'inherit', 'ipc'],
  });

  const exited = new Promise<number | string>((resolve) => {
    child.once('exit', (code, signal) => resolve(code ?? String(signal)));
    child.on('error', (error) => resolve(error.message));
  });

  async function stop() {
    child.kill('SIGTERM');
    const timer = setTimeout(() => child.kill('SIGKILL'), GRACE_MS);
    await exited;
    clearTimeout(timer);
  }

  return { process: child, exited, stop };
}
