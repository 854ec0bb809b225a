import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** A folder that `using` removes. */
export function temporaryFolder() {
  const location = mkdtempSync(path.join(tmpdir(), 'keelson test '));
  const remove = () => rmSync(location, { recursive: true, force: true });
  return { location, remove, [Symbol.dispose]: remove };
}
