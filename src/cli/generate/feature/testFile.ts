import type { Feature } from './Feature.ts';
import { isText } from './fields.ts';

/** An object with one of each field's samples, as source. */
export function sampleValues({ fields }: Feature, which: 0 | 1 | 2): string {
  const entries = fields.map(({ name, samples }) => `${name}: ${JSON.stringify(samples[which])}`);
  return `{ ${entries.join(', ')} }`;
}

function searchTest({ fields, code }: Feature): string {
  const field = fields.find(isText);
  if (!field) return '';
  return `
test('a search finds only what matches', async () => {
  await add();
  const { id } = await add({ ...${code.sample}, ${field.name}: 'Needle' });
  expect((await owner.get(\`\${PATH}?q=needle\`)).json.items).toMatchObject([{ id }]);
});`;
}

function emptyingTest({ fields }: Feature): string {
  const optional = fields.filter(({ isOptional, type }) => isOptional && type !== 'boolean');
  if (optional.length === 0) return '';
  return `
test('optional fields can be emptied', async () => {
  const emptied = { ${optional.map(({ name, empty }) => `${name}: ${empty}`).join(', ')} };
  const { id } = await add();
  expect((await owner.patch(\`\${PATH}/\${id}\`, emptied)).json).toMatchObject(emptied);
});`;
}

export function testFile(feature: Feature): string {
  const { many, code } = feature;
  return `
import { startTestServer } from 'keelson/server/testing';
import { afterAll, beforeEach, expect, test } from 'vitest';

import en from '../../../src/locales/en.json';
import { definition } from '../../definition.ts';
import { ${code.sample} } from './samples.ts';

const PATH = '/api/${many.kebab}';

const server = await startTestServer(definition);
afterAll(server.close);

let owner;
beforeEach(async () => {
  owner = await server.byTicket();
});

const add = async (body = ${code.sample}) => (await owner.post(PATH, body)).json;

test('${many.phrase} are created, listed, changed and deleted', async () => {
  const created = await add();
  expect(created).toMatchObject(${code.sample});
  expect((await owner.get(PATH)).json.items).toEqual([created]);

  const path = \`\${PATH}/\${created.id}\`;
  const changes = ${sampleValues(feature, 1)};
  await owner.patch(path, changes);
  expect((await owner.get(path)).json).toMatchObject(changes);

  expect((await owner.delete(path)).status).toBe(204);
  expect((await owner.get(path)).status).toBe(404);
});

test('no one else can see or touch them', async () => {
  const path = \`\${PATH}/\${(await add()).id}\`;
  const other = await server.byTicket();
  expect((await other.get(PATH)).json.items).toEqual([]);
  for (const [method, body] of [['GET'], ['PATCH', ${code.sample}], ['DELETE']]) {
    expect((await other.send(method, path, body)).status).toBe(404);
    expect((await server.client().send(method, path, body)).status).toBe(401);
  }
});

test('each bad field gets a message', async () => {
  const bad = ${sampleValues(feature, 2)};
  const { status, json } = await owner.post(PATH, bad);
  expect(status).toBe(400);
  for (const name of Object.keys(bad)) {
    expect(Object.values(en.${many.camel}.errors)).toContain(json.fields[name]);
  }
});
${emptyingTest(feature)}
${searchTest(feature)}`;
}
