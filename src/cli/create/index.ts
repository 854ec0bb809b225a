import fs from 'node:fs';
import path from 'node:path';

import { interruptible } from '../processes/interruption.ts';
import { appFiles } from './appFiles.ts';
import { fillDestination } from './destination.ts';
import { type Options, readOptions, USAGE } from './options.ts';
import { loadStarter, packInto } from './ownCopy.ts';
import { startRepository } from './repository.ts';
import { type RunScript, scriptRunner } from './runScript.ts';

/** Writes the app into `appRoot`, and gives the version of Keelson that it carries. */
async function writeApp(appRoot: string, options: Options, run: RunScript): Promise<string> {
  const starter = await loadStarter(run);
  console.log('Packing this copy of Keelson into the app…');
  const keelson = await packInto(appRoot, run);

  console.log('Writing the files…');
  for (const [name, content] of appFiles(starter, options, keelson)) {
    fs.mkdirSync(path.dirname(path.join(appRoot, name)), { recursive: true });
    fs.writeFileSync(path.join(appRoot, name), content);
  }

  if (options.install) {
    console.log(
      'Installing packages. This takes a minute or two; --no-install leaves it for later…',
    );
    // Any command of the app's installs first, and this one also shows that the result runs.
    await run('Installing the packages', ['scripts/keelson.js', '--version'], appRoot);
  }
  return keelson.version;
}

function quoted(folder: string): string {
  if (/^[\p{L}\p{N}_./-]+$/u.test(folder)) return folder;
  return process.platform === 'win32' ? `"${folder}"` : `'${folder.replaceAll("'", "'\\''")}'`;
}

/** `keelson create`: makes a new app from the starter. */
export async function runCreate(args: string[], cwd: string): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) {
    return console.log(`Make a new app.\n\n${USAGE}`);
  }
  // `npm run create` runs in the package's folder, and keeps the user's own in INIT_CWD.
  const typedIn = (process.env.npm_lifecycle_event === 'create' && process.env.INIT_CWD) || cwd;
  const options = await readOptions(args, typedIn);
  const { folder, identity, brand, provider } = options;

  console.log(`Making ${identity.name} (${identity.bundleId}) in ${folder}`);
  const version = await interruptible((interrupted) =>
    fillDestination(folder, (staging) => writeApp(staging, options, scriptRunner(interrupted))),
  );
  console.log('Starting a git repository…');
  const notes = [...brand.notes, startRepository(folder, version), provider.nextStep];
  for (const note of notes.filter(Boolean)) console.log(note);

  const relative = path.relative(typedIn, folder);
  const move = relative === '' ? '' : `  cd ${quoted(relative)}\n`;
  console.log(`\n${identity.name} is ready. To run it:\n\n${move}  npm start\n`);
}
