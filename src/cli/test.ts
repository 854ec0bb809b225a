import { readFileSync } from 'node:fs';
import path from 'node:path';

import { appDependency, appFile, requireTypeStripping } from './app.ts';
import { CommandError } from './CommandError.ts';
import { packageRoot } from './installation.ts';
import { startChild } from './processes/child.ts';
import { interruptible } from './processes/interruption.ts';

const ENVIRONMENT = { NODE_ENV: 'test', EXPO_OFFLINE: '1', EXPO_NO_TELEMETRY: '1' } as const;

function commandOf(appRoot: string, name: string): string {
  const manifest = appDependency(appRoot, `${name}/package.json`);
  const { bin } = JSON.parse(readFileSync(manifest, 'utf8')) as {
    bin: string | Record<string, string>;
  };
  return path.join(path.dirname(manifest), typeof bin === 'string' ? bin : (bin[name] ?? ''));
}

const STEPS = new Map<string, (appRoot: string) => [script: string, args: string[]]>([
  ['validate', () => [path.join(packageRoot, 'bin', 'keelson.js'), ['validate']]],
  ['unit', (appRoot) => [commandOf(appRoot, 'jest'), ['--passWithNoTests']]],
  ['server', (appRoot) => [commandOf(appRoot, 'vitest'), ['run', '--passWithNoTests']]],
]);

/** `keelson test`: runs every chosen step, so that one failure doesn't hide the next. */
export async function runTest(args: string[], appRoot: string): Promise<void> {
  const unknown = args.find((name) => !STEPS.has(name));
  if (unknown !== undefined) {
    const names = [...STEPS.keys()].join(', ');
    throw new CommandError(`There is no step "${unknown}". The steps are ${names}.`);
  }
  requireTypeStripping();
  appFile(appRoot, 'app.json');

  const chosen = [...STEPS].filter(([name]) => args.length === 0 || args.includes(name));
  const failed: string[] = [];
  await interruptible(async (interrupted) => {
    for (const [name, command] of chosen) {
      console.log(`\n▶ ${name}`);
      const child = startChild(...command(appRoot), { cwd: appRoot, env: ENVIRONMENT });
      const outcome = await Promise.race([interrupted, child.exited]);
      await child.stop();
      if (outcome === 'interrupted') throw new CommandError('The tests were interrupted.');
      if (outcome !== 0) failed.push(name);
    }
  });

  if (failed.length > 0) throw new CommandError(`\nFailed: ${failed.join(', ')}.`);
  console.log(`\nPassed: ${chosen.map(([name]) => name).join(', ')}.`);
}
