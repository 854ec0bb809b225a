import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import util from 'node:util';

import { CommandError } from '../../../server/process/CommandError.ts';
import { parseEnvFile } from '../../../server/settings/envFile.ts';
import { type Environment, readSettings } from '../../../server/settings/readSettings.ts';
import { isUtf16 } from '../readJson.ts';
import type { Finding, Report } from '../report.ts';

const CORRECT = 'Correct it in .env, or in the environment, which wins over .env.';

function serverProblems(environment: Environment): string[] {
  try {
    readSettings(environment);
    return [];
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    const [, ...problems] = error.message.split('\n');
    return problems.map((problem) => problem.trim());
  }
}

/** The value is never quoted: an address can hold a password. */
function apiUrlProblems(environment: Environment): string[] {
  const value = environment.EXPO_PUBLIC_API_URL?.trim();
  if (!value || (/^https?:\/\/[^\s/?#@]+\/?$/i.test(value) && URL.canParse(value))) return [];
  return ['EXPO_PUBLIC_API_URL must be an origin with no path, such as https://app.example.com.'];
}

/** Expo reads the settings that go into the app by itself: as UTF-8, with Node's parser. */
function misreadByExpo(bytes: Buffer, saved: Environment): Finding[] {
  const names = Object.keys(saved).filter((name) => name.startsWith('EXPO_PUBLIC_'));
  if (names.length > 0 && isUtf16(bytes)) {
    const problem = `.env is saved as UTF-16, so Expo can't read ${names.join(', ')}.`;
    return [{ problem, fix: 'Save it as UTF-8.' }];
  }
  // A Node too old for Expo has a parser with other faults, or none.
  if (!process.features.typescript) return [];

  const entries = Object.entries(util.parseEnv(bytes.toString()));
  const seen = Object.fromEntries(entries.map(([name, value]) => [name.trim(), value?.trim()]));
  return names
    .filter((name) => (seen[name] ?? '') !== saved[name]?.trim())
    .map((name) => ({
      problem: `Expo misreads ${name} in .env.`,
      fix: 'Quote a value that has a #, and remove spaces after an = with no value, in any line.',
    }));
}

export function checkSettings(appRoot: string, given: Environment = process.env): Report {
  const file = path.join(appRoot, '.env');
  const bytes = existsSync(file) ? readFileSync(file) : Buffer.alloc(0);
  let saved: Environment;
  try {
    saved = parseEnvFile(bytes);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    const fix = 'Give each setting a line of its own, as NAME=value.';
    return { findings: [{ problem: error.message, fix }], notes: [] };
  }

  // As under `npm start`, unless the environment says otherwise. The server ignores .env's NODE_ENV.
  const environment: Environment = { ...saved, NODE_ENV: 'development' };
  for (const [name, value] of Object.entries(given)) if (value) environment[name] = value;

  const problems = [...serverProblems(environment), ...apiUrlProblems(environment)];
  const findings = problems.map((problem) => ({ problem, fix: CORRECT }));
  return { findings: [...misreadByExpo(bytes, saved), ...findings], notes: [] };
}
