import { createInterface } from 'node:readline/promises';

import { CommandError } from '../CommandError.ts';

async function readLine(prompt: string): Promise<string> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const closed = new AbortController();
  terminal.once('close', () => closed.abort());
  try {
    return await terminal.question(prompt, { signal: closed.signal });
  } catch (cause) {
    throw new CommandError('\nStopped. Nothing was written.', { cause });
  } finally {
    terminal.close();
  }
}

/** Asks until `read` accepts the answer. An empty one stands for `fallback`. */
export async function ask<T>(
  question: string,
  fallback: string,
  read: (text: string) => T,
): Promise<T> {
  for (;;) {
    const answer = await readLine(`${question} (${fallback}): `);
    try {
      return read(answer.trim() || fallback);
    } catch (error) {
      console.error((error as Error).message);
    }
  }
}
