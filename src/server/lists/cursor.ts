import * as z from 'zod';

/** The last row of a page. */
export interface Position {
  createdAt: string;
  id: string;
}

const VERSION = 1;
const contents = z.tuple([z.literal(VERSION), z.iso.datetime(), z.string().min(1)]);

export function encodeCursor({ createdAt, id }: Position): string {
  return Buffer.from(JSON.stringify([VERSION, createdAt, id])).toString('base64url');
}

export function decodeCursor(cursor: string): Position | undefined {
  try {
    const [, createdAt, id] = contents.parse(
      JSON.parse(Buffer.from(cursor, 'base64url').toString()),
    );
    return { createdAt, id };
  } catch {
    return undefined;
  }
}
