import { appFile, requireTypeStripping } from './app.ts';
import { requireReadableLocales } from './doctor/locales/requireReadableLocales.ts';
import { startChild } from './processes/child.ts';
import { interruptible } from './processes/interruption.ts';

/** The flags are the app's own, so they go to its script unread. */
export async function runAppScript(name: string, args: string[], appRoot: string): Promise<void> {
  requireTypeStripping();
  const script = appFile(appRoot, name);
  requireReadableLocales(appRoot);

  await interruptible(async (interrupted) => {
    const child = startChild(script, args, { cwd: appRoot });
    const outcome = await Promise.race([interrupted, child.exited]);
    await child.stop();
    process.exitCode = typeof outcome === 'number' ? outcome : 1;
  });
}
