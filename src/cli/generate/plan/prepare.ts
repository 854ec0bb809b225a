import path from 'node:path';

import { Source } from '../edits/Source.ts';
import { UnsafeEdit, type Blocked, type Edit, type Plan, type Write } from './Plan.ts';
import { readTextFile } from './textFile.ts';
import type { Tools } from './tools.ts';

async function prepareEdit({ file, apply }: Edit, tools: Tools): Promise<Write> {
  const { bytes, text, encode } = readTextFile(path.join(tools.appRoot, file));
  const source = new Source(tools.ts, file, text);
  apply(source);
  const edited = source.result();

  // Formatting a file that the user keeps in another layout would bury the change in noise.
  const format = (code: string) => tools.format(file, code, { endOfLine: 'auto' });
  const wasFormatted = (await format(text).catch(() => undefined)) === text;
  return { file, original: bytes, content: encode(wasFormatted ? await format(edited) : edited) };
}

/** Works out every file's new bytes, and writes none of them. */
export async function prepare({ files, edits }: Plan, tools: Tools) {
  const writes: Write[] = [];
  const blocked: Blocked[] = [];
  for (const [file, text] of Object.entries(files)) {
    writes.push({ file, content: Buffer.from(await tools.format(file, text)) });
  }
  for (const edit of edits) {
    try {
      writes.push(await prepareEdit(edit, tools));
    } catch (error) {
      if (!(error instanceof UnsafeEdit)) throw error;
      blocked.push({ edit, reason: error.message });
    }
  }
  return { writes, blocked };
}
