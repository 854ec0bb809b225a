import { spawn } from 'node:child_process';
import { once } from 'node:events';

import { CommandError } from '../CommandError.ts';

/** Runs a Node script to its end. `step` names its purpose, for the error. */
export type RunScript = (step: string, args: string[], cwd: string) => Promise<void>;

export function scriptRunner(interrupted: Promise<'interrupted'>): RunScript {
  return async (step, args, cwd) => {
    const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
    let output = '';
    child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
    const closed = once(child, 'close');

    if ((await Promise.race([interrupted, closed])) === 'interrupted') {
      child.kill('SIGTERM');
      await closed;
      throw new CommandError('Stopped. No app was made.');
    }
    if (child.exitCode !== 0) {
      throw new CommandError(`${output}\n${step} failed, so no app was made.`.trim());
    }
  };
}
