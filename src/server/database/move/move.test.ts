import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { sql } from 'kysely';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';

import { definition } from '../../../../template/server/definition.ts';
import { readSettings } from '../../settings/readSettings.ts';
import { createTestDatabase, isOnPostgres } from '../../testing/testDatabase.ts';
import { PASSWORD, startTestServer } from '../../testing/testServer.ts';
import { openPostgres } from '../openPostgres.ts';
import { moveToPostgres } from './moveToPostgres.ts';

async function createFolders(db) {
  await sql`create table folder (id integer primary key, parent integer references folder (id),
    shared boolean)`.execute(db);
  await db.insertInto('folder').values({ id: 1, shared: false }).execute();
}
const migrations = { ...definition.migrations, '9000-folders': createFolders };

describe.runIf(isOnPostgres)('moving to PostgreSQL', () => {
  let target;
  let onSqlite;
  beforeEach(async () => {
    target = await createTestDatabase();
    onSqlite = { DATA_DIR: target.settings.DATA_DIR };
  });
  afterEach(() => target.remove());
  const move = () => moveToPostgres(readSettings(target.settings), migrations);

  async function withServer(settings, work, app = { migrations }) {
    await using server = await startTestServer(app, settings);
    return await work(server);
  }

  test('the command keeps sessions, passwords, records and idempotency keys', async () => {
    const lamp = { name: "مصباح 'Lamp'", priceCents: 5, category: 'Lighting' };
    const add = (client) => client.post('/api/products', lamp, { 'idempotency-key': 'lamp' });
    const before = await startTestServer(definition, onSqlite);
    const user = await before.signedIn();
    const product = (await add(user)).json;
    await before.close();

    const cli = path.resolve('bin/keelson.js');
    const options = { cwd: 'template', env: { ...process.env, ...target.settings } };
    const { stdout } = await promisify(execFile)(process.execPath, [cli, 'move-database'], options);
    expect(stdout).toContain('product: 1');

    await using after = await startTestServer(definition, target.settings);
    const client = after.client({ cookie: user.reply.headers['set-cookie'][0].split(';')[0] });
    expect((await add(client)).json).toEqual(product);
    expect((await client.get('/api/products')).json.items).toEqual([product]);
    const credentials = { email: user.email, password: PASSWORD };
    expect((await after.client().auth('sign-in/email', credentials)).status).toBe(200);
  });

  test('copies rows that refer to later ones, in place of those a migration made', async () => {
    const read = ({ db }) => db.selectFrom('folder').selectAll().orderBy('id').execute();
    const before = await withServer(onSqlite, async (server) => {
      const rows = Array.from({ length: 5000 }, (_, index) => ({ id: index + 2, parent: 5001 }));
      await server.db.insertInto('folder').values(rows).execute();
      await server.db.updateTable('folder').set({ shared: true }).where('id', '=', 1).execute();
      return read(server);
    });
    await move();
    expect(await withServer(target.settings, read)).toEqual(before);
  });

  test('refuses a missing source, a running server and a target with rows', async () => {
    await expect(move()).rejects.toThrow('Check DATA_DIR');
    await withServer(onSqlite, () => expect(move()).rejects.toThrow('Stop the server'));
    await withServer(target.settings, (server) => server.byTicket(), {});
    await expect(move()).rejects.toThrow('not empty');
  });

  test.each([
    ['update folder set id = 9000000000', /"folder"/],
    ['create table stray (a text)', /No migration.*"stray"/],
  ])('leaves the target as it was after: %s', async (statement, message) => {
    await withServer(onSqlite, ({ db }) => sql.raw(statement).execute(db));
    await expect(move()).rejects.toThrow(message);
    const { db } = await openPostgres(target.settings.DATABASE_URL);
    expect(await db.introspection.getTables().finally(() => db.destroy())).toEqual([]);
  });
});
