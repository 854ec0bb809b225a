import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

import { commit } from '../plan/commit.ts';
import { prepare } from '../plan/prepare.ts';
import { loadTools } from '../plan/tools.ts';
import { starterCopy } from '../testing/starterCopy.js';
import { addApiRoute } from './addApiRoute.ts';
import { addMessages } from './addMessages.ts';
import { addMigration } from './addMigration.ts';
import { addTab } from './addTab.ts';

const tab = addTab({ key: 'a', label: 'a.title', icon: { name: 'I', from: 'i', isDefault: true } });
const route = addApiRoute('/api/a', { name: 'a', from: './a.ts' });
const migration = addMigration('a', { name: 'a', from: './a.ts' });
const [english] = addMessages('', 'a', { title: 'A' });

/** The file's bytes after the edit, or the reason that it was refused. */
async function edited(edit, content) {
  const app = starterCopy([]);
  app.write(edit.file, content);
  const { writes, blocked } = await prepare({ files: {}, edits: [edit] }, loadTools(app.at('')));
  return writes[0]?.content ?? blocked[0].reason;
}

test.each([
  [
    'one line with no trailing comma',
    tab,
    'export const tabs = [{key:"x"}] as const',
    `import I from 'i';\nexport const tabs = [{key:"x"}, { key: 'a', label: 'a.title', icon: I }] as const`,
  ],
  [
    'comments, tabs and a name in use',
    tab,
    'import I from "j" // mine\nconst tabs = [\n\tx, // about x\n\t// last\n\t{"key": "settings"}\n]',
    `import I from "j" // mine\nimport I2 from 'i';\nconst tabs = [\n\tx, // about x\n\t{ key: 'a', label: 'a.title', icon: I2 },\n\t// last\n\t{"key": "settings"}\n]`,
  ],
  [
    'a comment where the comma goes',
    migration,
    'const migrations = {\n    "099-x": x // first\n} satisfies M',
    `import { a } from './a.ts';\nconst migrations = {\n    "099-x": x, // first\n    '100-a': a\n} satisfies M`,
  ],
  [
    'a catch-all, and a route that is only a comment',
    route,
    `// .route('/api/a', a)\nconst api = new Hono()\n\t.route("/x", x)\n\t.all("*", y)`,
    `import { a } from './a.ts';\n// .route('/api/a', a)\nconst api = new Hono()\n\t.route("/x", x)\n\t.route('/api/a', a)\n\t.all("*", y)`,
  ],
  [
    'four spaces and escapes',
    english,
    '{\n    "1": "\\u00e9"\n}',
    '{\n    "1": "\\u00e9",\n    "a": {\n        "title": "A"\n    }\n}',
  ],
])("the user's layout stays: %s", async (_, edit, before, after) => {
  expect(String(await edited(edit, before))).toBe(after);
});

test.each([
  ['a BOM', (text) => Buffer.from(`\uFEFF${text}`)],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(text, 'utf16le').swap16()],
])('a file with %s keeps it', async (_, save) => {
  for (const edit of [route, english]) {
    const text = readFileSync(
      new URL(`../../../../template/${edit.file}`, import.meta.url),
      'utf8',
    );
    const plain = String(await edited(edit, text));
    expect(plain.length).toBeGreaterThan(text.length);
    expect((await edited(edit, save(text))).equals(save(plain))).toBe(true);
  }
});

test.each([
  [tab, 'const tabs = [x].filter(Boolean);', 'no "tabs" that is a plain array'],
  [tab, '\nconst tabs = [x', 'line 2 has a syntax error'],
  [route, "const api = new Hono().basePath('/v1');", 'base path'],
  [english, '{ "x": "y", }', "isn't valid JSON"],
  [english, '[]', "isn't a JSON object"],
  [english, Buffer.from('{ "x": "é" }', 'latin1'), 'Save it as UTF-8'],
])('an unsafe edit names its cause: %#', async (edit, content, reason) => {
  expect(await edited(edit, content)).toContain(reason);
});

test.each([
  ['a file that has appeared', { file: 'server/api.ts' }, 'EEXIST'],
  ['a file that has changed', { file: 'server/api.ts', original: Buffer.from('') }, 'changed it'],
])('%s is not overwritten, and earlier writes are undone', (_, last, reason) => {
  const app = starterCopy([tab.file, route.file]);
  const before = app.contents();
  const writes = [
    { file: 'src/new/deep/file.ts' },
    { file: tab.file, original: readFileSync(app.at(tab.file)) },
    last,
  ].map((write) => ({ ...write, content: Buffer.from('new') }));

  expect(() => commit(writes, app.at(''))).toThrow(reason);
  expect(app.contents()).toEqual(before);
});
