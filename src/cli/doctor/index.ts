import { appFile } from '../app.ts';
import { readFlags } from '../flags.ts';
import { checkContrast } from './checks/checkContrast.ts';
import { checkLocales } from './checks/checkLocales.ts';
import { checkNode } from './checks/checkNode.ts';
import { checkPackages } from './checks/checkPackages.ts';
import { checkSettings } from './checks/checkSettings.ts';
import { UnreadableFile } from './readJson.ts';
import { printReport, type Report } from './report.ts';

const USAGE = `Check Node, package versions, settings, locales and theme contrast.

Usage: keelson doctor

It changes nothing and uses no network. It exits with 1 when it has a finding.`;

type Check = (appRoot: string) => Report | Promise<Report>;

const CHECKS: Record<string, Check> = {
  Node: checkNode,
  Packages: checkPackages,
  Settings: checkSettings,
  Locales: checkLocales,
  'Theme contrast': checkContrast,
};

/** A file that one check can't read must not hide what the others find. */
async function attempt(check: Check, appRoot: string): Promise<Report> {
  try {
    return await check(appRoot);
  } catch (error) {
    if (error instanceof UnreadableFile) return { findings: [error.finding], notes: [] };
    const { syscall, message } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    return {
      findings: [{ problem: message, fix: 'Make it a file that you can read.' }],
      notes: [],
    };
  }
}

export async function runDoctor(args: string[], appRoot: string): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return console.log(USAGE);
  readFlags('doctor', args, {});
  appFile(appRoot, 'package.json');

  let count = 0;
  for (const [title, check] of Object.entries(CHECKS)) {
    const report = await attempt(check, appRoot);
    printReport(title, report);
    count += report.findings.length;
  }
  console.log(count === 0 ? '\nNothing to fix.' : `\n${count} to fix.`);
  if (count > 0) process.exitCode = 1;
}
