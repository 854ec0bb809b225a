import { spawnSync } from 'node:child_process';
import path from 'node:path';

import { appDependency, appFile } from '../app.ts';
import { checkLocales } from '../doctor/checks/checkLocales.ts';
import { printReport } from '../doctor/report.ts';
import { readFlags } from '../flags.ts';

const USAGE = `Check the app's types, lint and locale parity.

Usage: keelson validate [--fix]

  --fix  Let ESLint fix what it can`;

const toolOf = (appRoot: string, name: string, script: string) =>
  path.join(path.dirname(appDependency(appRoot, `${name}/package.json`)), script);

export async function runValidate(args: string[], appRoot: string): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return console.log(USAGE);
  const { fix } = readFlags('validate', args, { fix: { type: 'boolean' } });
  appFile(appRoot, 'tsconfig.json');

  const eslint = toolOf(appRoot, 'eslint', 'bin/eslint.js');
  const tools = {
    Types: [toolOf(appRoot, 'typescript', 'bin/tsc'), '--noEmit'],
    Lint: [eslint, '.', '--max-warnings=0', ...(fix ? ['--fix'] : [])],
  };

  // Each step runs whatever the last one found, so that one run shows all that there is to fix.
  for (const [title, command] of Object.entries(tools)) {
    const { status } = spawnSync(process.execPath, command, { cwd: appRoot, stdio: 'inherit' });
    console.log(status === 0 ? `✓ ${title}` : `✗ ${title}: see above`);
    if (status !== 0) process.exitCode = 1;
  }
  const locales = checkLocales(appRoot);
  printReport('Locales', locales);
  if (locales.findings.length > 0) process.exitCode = 1;
}
