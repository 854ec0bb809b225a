import { ensureNode } from './node.js';
import { ensurePackages } from './packages.js';
import { watchParent } from './parent.js';
import { run, SetupError } from './processes.js';

/**
 * Gets a new enough Node and the packages, then runs a script and exits as it does.
 * `findScript` is called after the install, since the script may come with it.
 */
export async function launch(findScript, args, cwd) {
  watchParent();
  try {
    const node = await ensureNode();
    await ensurePackages(node);
    // The script learns that this process was killed when the IPC channel closes.
    const stdio = ['inherit', 'inherit', 'inherit', 'ipc'];
    const flags = ['--disable-warning=ExperimentalWarning'];
    process.exitCode = await run(node, [...flags, findScript(), ...args], { cwd, stdio });
  } catch (error) {
    console.error(error instanceof SetupError ? error.message : error);
    process.exitCode = 1;
  }
}
