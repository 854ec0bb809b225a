import { appFile, requireTypeStripping } from './app.ts';
import { startChild } from './processes/child.ts';
import { interruptible } from './processes/interruption.ts';

/** The flags are the app's own, so they go to its script unread. */
export async function runSeed(args: string[], appRoot: string): Promise<void> {
  requireTypeStripping();
  const script = appFile(appRoot, 'server/seed.ts');

  await interruptible(async (interrupted) => {
    const seed = startChild(script, args, { cwd: appRoot });
    const outcome = await Promise.race([interrupted, seed.exited]);
    await seed.stop();
    process.exitCode = typeof outcome === 'number' ? outcome : 1;
  });
}
