import { findNpm } from '../../../template/scripts/bootstrap/npm.js';
import { runNode } from './runNode.js';

/** Runs npm with its output shown, and throws if it fails. */
export function runNpm([command, ...args], cwd) {
  const flags = ['--no-audit', '--no-fund', '--loglevel=warn'];
  runNode([findNpm(), command, ...flags, ...args], cwd);
}
