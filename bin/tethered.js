// `node tethered.js SCRIPT ARGS…` runs a script that ends when its parent does, even a parent that
// was killed with no chance to clean up: the system then closes the IPC channel between them.
import { pathToFileURL } from 'node:url';

const GRACE_MS = 3000;

function end() {
  setTimeout(() => process.exit(1), GRACE_MS).unref();
  process.kill(process.pid, 'SIGTERM');
}

if (!process.connected) process.exit(1);
process.once('disconnect', end);
process.channel.unref();

process.argv.splice(1, 1);
await import(pathToFileURL(process.argv[1]).href);
