import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

import { onTestFinished } from 'vitest';

/** A folder that holds these files for the length of a test. Objects are written as JSON. */
export function appWith(files) {
  const root = mkdtempSync(path.join(tmpdir(), 'keelson doctor-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), isRaw ? content : JSON.stringify(content, null, 2));
  }
  return root;
}
