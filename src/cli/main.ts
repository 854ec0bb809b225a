import { readFileSync } from 'node:fs';
import path from 'node:path';

import { CommandError } from './CommandError.ts';
import { commands } from './commands.ts';
import { packageRoot } from './installation.ts';

const isHelp = (arg: string) => arg === '--help' || arg === '-h';

function overview(): string {
  const width = Math.max(...[...commands.keys()].map((name) => name.length)) + 2;
  const rows = [...commands].map(([name, { summary }]) => `  ${name.padEnd(width)}${summary}`);
  return [
    'Usage: keelson <command> [flags]',
    '',
    ...rows,
    '',
    '"keelson <command> --help" describes a command, and "keelson --version" gives the version.',
  ].join('\n');
}

function version(): string {
  const manifest = readFileSync(path.join(packageRoot, 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

async function dispatch([name, ...args]: string[]): Promise<void> {
  if (name === undefined || isHelp(name)) return console.log(overview());
  if (name === '--version') return console.log(version());

  const command = commands.get(name);
  if (!command) {
    const kind = name.startsWith('-') ? 'flag' : 'command';
    throw new CommandError(`Unknown ${kind} "${name}".\n\n${overview()}`);
  }
  if (command.usage && args.some(isHelp)) {
    return console.log(`${command.summary}.\n\nUsage: ${command.usage}`);
  }
  await command.run(args, process.cwd());
}

export async function main(args: string[]): Promise<void> {
  try {
    await dispatch(args);
  } catch (error) {
    // A TypeError and its like are faults in Keelson, where the stack is what helps.
    const isExpected = error instanceof CommandError || (error as Error).constructor === Error;
    console.error(isExpected ? (error as Error).message : error);
    process.exitCode ||= 1;
  }
}
