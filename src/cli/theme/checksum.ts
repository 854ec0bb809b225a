import { createHash } from 'node:crypto';

// The checksum lives in the file, so a later release with other colours can still tell it is unedited.
const PREFIX = '// Checksum, by which `keelson theme` notices edits: v1-';

export function withChecksum(source: string): string {
  const digest = createHash('sha256').update(source).digest('hex').slice(0, 12);
  return `${source}\n${PREFIX}${digest}\n`;
}

/** Whether a file is as it was generated. A BOM or line endings from a checkout are not edits. */
export function isUnedited(file: string): boolean {
  const text = file.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
  const end = text.lastIndexOf(`\n${PREFIX}`);
  return end !== -1 && withChecksum(text.slice(0, end)) === text;
}
