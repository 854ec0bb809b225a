import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';

const HASHED_NAME = /^\/(_expo\/static|assets)\/.*[.-][\da-f]{32}(@[\d.]+x)?\.[\w.]+$/;
/** Hidden files, source maps, compressed copies, the API's addresses and the worker itself. */
const NEVER_SAVED = /\/\.|\.(?:map|br|gz)$|^\/api\/|^\/service-worker\.js$/;
/** Every visitor downloads what is saved, so a film or a large download is left to the network. */
const LARGEST_ASSET = 2 * 1024 * 1024;

const hashOf = (content: string | Buffer) =>
  createHash('sha256').update(content).digest('hex').slice(0, 16);

/** The files of a web export that a browser saves for offline use, and a name for that set. */
export async function describeRelease(folder: string) {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const names = entries
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)))
    .map((name) => `/${name.replaceAll(path.sep, '/')}`)
    .sort();

  const files: [string, string | null][] = [];
  for (const name of names) {
    const withoutGroups = name.replace(/\/\([^/]*\)(?=\/)/g, '');
    const isRepeatedPage = name.endsWith('.html') && withoutGroups !== name;
    if (NEVER_SAVED.test(name) || (isRepeatedPage && names.includes(withoutGroups))) continue;

    const content = await readFile(path.join(folder, name));
    if (content.length > LARGEST_ASSET && !/\.(?:html|js|css)$/.test(name)) continue;
    files.push([name, HASHED_NAME.test(name) ? null : hashOf(content)]);
  }
  return { id: hashOf(JSON.stringify(files)), files };
}
