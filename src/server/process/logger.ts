import { styleText } from 'node:util';
import { pino, type Logger } from 'pino';

import type { Settings } from '../settings/readSettings.ts';
import { writeSoon } from './writeSoon.ts';

interface Entry {
  level: string;
  time: string;
  msg: string;
  err?: { stack?: string };
}

function formatForPeople({ level, time, msg, err }: Entry): string {
  const clock = styleText('dim', new Date(time).toTimeString().slice(0, 8));
  const isRoutine = level === 'info' || level === 'debug';
  const label = isRoutine ? '' : styleText(level === 'warn' ? 'yellow' : 'red', `${level} `);
  return `${clock} ${label}${msg}\n${err?.stack ? `${err.stack}\n` : ''}`;
}

/** Libraries hang requests and credentials on their errors, so only these fields are logged. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const cause = error.cause instanceof Error ? error.cause.message : undefined;
  return { type: error.name, message: error.message, stack: error.stack, cause };
}

export function createLogger({ logLevel, development }: Settings): Logger {
  return pino(
    {
      level: logLevel,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describeError },
    },
    {
      write: development
        ? (line) => process.stdout.write(formatForPeople(JSON.parse(line)))
        : writeSoon,
    },
  );
}
