import { execFileSync } from 'node:child_process';

/** Runs Node with its output shown, and throws if it fails. */
export function runNode(args, cwd) {
  execFileSync(process.execPath, args, { cwd, stdio: ['ignore', 'inherit', 'inherit'] });
}
