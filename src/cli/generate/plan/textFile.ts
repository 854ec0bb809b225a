import { readFileSync } from 'node:fs';

import { UnsafeEdit } from './Plan.ts';

const BOM = '\uFEFF';

const ENCODERS = {
  'utf-8': (text: string) => Buffer.from(text),
  'utf-16le': (text: string) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text: string) => Buffer.from(text, 'utf16le').swap16(),
};

/** Source starts with an ASCII character, so UTF-16 shows even without a byte-order mark. */
function encodingOf([first, second]: Buffer): keyof typeof ENCODERS {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

function readBytes(location: string): Buffer {
  try {
    return readFileSync(location);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new UnsafeEdit(code === 'ENOENT' ? 'it is missing' : message, { cause });
  }
}

function decode(bytes: Buffer, encoding: string): string {
  try {
    const text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below. Guessing a code page would garble the user's text.
  }
  throw new UnsafeEdit('its encoding is neither UTF-8 nor UTF-16. Save it as UTF-8');
}

/** A file's text, and a way back to bytes that keeps its encoding and byte-order mark. */
export function readTextFile(location: string) {
  const bytes = readBytes(location);
  const encoding = encodingOf(bytes);
  const decoded = decode(bytes, encoding);
  const mark = decoded.startsWith(BOM) ? BOM : '';
  return {
    bytes,
    text: decoded.slice(mark.length),
    encode: (text: string) => ENCODERS[encoding](mark + text),
  };
}
