import { readFileSync } from 'node:fs';
import path from 'node:path';

import { CommandError } from '../CommandError.ts';
import type { Finding } from './report.ts';

export class UnreadableFile extends CommandError {
  override name = 'UnreadableFile';
  readonly finding: Finding;

  constructor(problem: string, fix: string) {
    super(`${problem} ${fix}`);
    this.finding = { problem, fix };
  }
}

/** Text in UTF-8 has no zero bytes, and UTF-16 has one beside each ASCII character. */
export const isUtf16 = (bytes: Buffer) => bytes.includes(0);

function decode(bytes: Buffer, name: string): string {
  const fix = 'Save it as UTF-8, the only encoding that Node and the bundlers read.';
  if (isUtf16(bytes)) throw new UnreadableFile(`${name} is saved as UTF-16 or UTF-32.`, fix);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new UnreadableFile(`${name} is saved in an encoding other than UTF-8.`, fix);
  }
}

function parse(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = (error as Error).message.replace(/\s+/g, ' ');
    throw new UnreadableFile(
      `${name} is not valid JSON: ${reason}.`,
      'Correct it. JSON has straight double quotes, plain spaces, no comments and no trailing commas.',
    );
  }
}

/** Accepts just what Node, Metro and esbuild all read alike: UTF-8, with or without a BOM. */
export function readJson<Shape extends object>(root: string, name: string): Shape {
  const value = parse(decode(readFileSync(path.resolve(root, name)), name), name);
  if (value && typeof value === 'object' && !Array.isArray(value)) return value as Shape;
  throw new UnreadableFile(`${name} does not hold an object.`, 'Put its contents between { and }.');
}
