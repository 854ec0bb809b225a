import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished, vi } from 'vitest';

import { packageRoot } from '../../installation.ts';
import { runGenerate } from '../index.ts';

/** What the generators read of the starter. */
const PARTS = [
  ...['package.json', 'src/app', 'src/components/resource/Feature.ts', 'src/locales'],
  ...['src/features/shell/tabs.ts', 'src/features/products/feature.ts'],
  ...['access', 'api', 'migrations', 'routeAccess.test'].map((name) => `server/${name}.ts`),
];

export function starterCopy(parts = PARTS) {
  const home = fs.mkdtempSync(path.join(tmpdir(), 'keelson generate '));
  onTestFinished(() => fs.rmSync(home, { recursive: true }));
  const root = path.join(home, 'app');
  const at = (file) => path.join(root, file);
  fs.mkdirSync(root);
  for (const part of parts) {
    fs.cpSync(path.join(packageRoot, 'template', part), at(part), { recursive: true });
  }
  fs.symlinkSync(
    path.join(packageRoot, 'node_modules'),
    path.join(home, 'node_modules'),
    'junction',
  );
  fs.writeFileSync(at('.prettierrc'), '{ "printWidth": 100, "singleQuote": true }');

  const read = (file) => fs.readFileSync(at(file), 'utf8');
  function write(file, content) {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(file), content);
  }

  return {
    at,
    read,
    write,
    messages: (language) => JSON.parse(read(`src/locales/${language}.json`)),
    /** Every folder, and every file with its bytes. */
    contents: () =>
      fs
        .readdirSync(root, { recursive: true })
        .sort()
        .map((file) => [
          file,
          fs.statSync(at(file)).isFile() && fs.readFileSync(at(file), 'latin1'),
        ]),
    /** Gives what the command printed. */
    async generate(...args) {
      const log = vi.spyOn(console, 'log').mockImplementation(() => {});
      try {
        await runGenerate(args, root);
        return log.mock.calls.join('\n');
      } finally {
        log.mockRestore();
      }
    },
  };
}
