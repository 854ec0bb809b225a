import { readFileSync } from 'node:fs';
import path from 'node:path';

/** The script behind a package's command. Node runs it with no shell, on any system. */
export function binOf(name, command = name) {
  const folder = path.resolve(import.meta.dirname, '../node_modules', name);
  const { bin } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  return path.join(folder, typeof bin === 'string' ? bin : bin[command]);
}
