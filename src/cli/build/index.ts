import path from 'node:path';

import { appFile, requireTypeStripping } from '../app.ts';
import { CommandError } from '../CommandError.ts';
import { requireReadableLocales } from '../doctor/locales/requireReadableLocales.ts';
import { readFlags } from '../flags.ts';
import { startExpo } from '../processes/expo.ts';
import { interruptible } from '../processes/interruption.ts';
import { bundleServer } from './bundleServer.ts';
import { bundleWorker } from './bundleWorker.ts';
import { compressFolder } from './compress.ts';
import { defaultOutput, replaceOutput, serverBundle, webFolder } from './output.ts';

interface BuildOptions {
  out: string;
  clear?: boolean;
}

async function exportWeb(
  appRoot: string,
  { out, clear }: BuildOptions,
  interrupted: Promise<'interrupted'>,
): Promise<void> {
  const args = ['export', '--platform', 'web', '--output-dir', out, ...(clear ? ['--clear'] : [])];
  const expo = startExpo(appRoot, args, { NODE_ENV: 'production' });
  const outcome = await Promise.race([interrupted, expo.exited]);
  await expo.stop();

  if (outcome === 'interrupted') throw new CommandError('The build was interrupted.');
  if (outcome !== 0) throw new CommandError("The web export failed: see Expo's message above.");
}

export async function build(appRoot: string, { out, clear }: BuildOptions): Promise<void> {
  const entry = appFile(appRoot, 'server/main.ts');
  requireReadableLocales(appRoot);

  await interruptible((interrupted) =>
    replaceOutput(out, async (staging) => {
      console.log('Bundling the server…');
      await bundleServer(appRoot, entry, serverBundle(staging));
      console.log('Exporting the web app…');
      await exportWeb(appRoot, { out: webFolder(staging), clear }, interrupted);
      await bundleWorker(appRoot, webFolder(staging));
      console.log('Compressing…');
      await compressFolder(webFolder(staging));
    }),
  );
  console.log(`Built ${out}`);
}

export async function runBuild(args: string[], appRoot: string): Promise<void> {
  const flags = readFlags('build', args, { out: { type: 'string' }, clear: { type: 'boolean' } });
  if (flags.out?.trim() === '') throw new CommandError('--out needs the name of a folder.');
  requireTypeStripping();

  // npm runs a script in the package's folder, and keeps the user's own in INIT_CWD.
  const typedIn = process.env.INIT_CWD ?? process.cwd();
  const out = flags.out ? path.resolve(typedIn, flags.out) : defaultOutput(appRoot);
  await build(appRoot, { out, clear: flags.clear });
}
