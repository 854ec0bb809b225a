import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { getMigrations } from 'better-auth/db/migration';
import { sql } from 'kysely';
import { afterEach, beforeEach, expect, test } from 'vitest';

import { authOptions } from '../auth/createAuth.ts';
import { createLogger } from '../process/logger.ts';
import { readSettings } from '../settings/readSettings.ts';
import { createTestDatabase, isOnPostgres } from '../testing/testDatabase.ts';
import { startTestServer } from '../testing/testServer.ts';
import { deleteExpired } from './deleteExpired.ts';
import { openDatabase } from './openDatabase.ts';
import { secondsFromNow } from './tables.ts';

let database;
let settings;
beforeEach(async () => {
  database = await createTestDatabase();
  settings = readSettings(database.settings);
});
afterEach(() => database.remove());

const createTable = (name) => (db) => db.schema.createTable(name).addColumn('a', 'text').execute();
const tableNames = async (db) => (await db.introspection.getTables()).map(({ name }) => name);

async function withDatabase(migrations, work = tableNames) {
  const db = await openDatabase(settings, migrations);
  return work(db).finally(() => db.destroy());
}

test('the migrations make every table, column and index that Better Auth expects', async () => {
  const missing = await withDatabase({}, (db) =>
    getMigrations(authOptions({ settings, db, log: createLogger(settings) })),
  );
  expect(missing).toMatchObject({
    toBeCreated: [],
    toBeAdded: [],
    toBeAddedIndexes: [],
    schemaProblems: [],
  });
});

test("an app's migrations run once each, whatever the package has named its own", async () => {
  const first = { '0001-accounts': createTable('ledger') };
  await withDatabase(first);
  const tables = await withDatabase({ ...first, '0000-merged-late': createTable('late') });
  expect(tables).toEqual(expect.arrayContaining(['user', 'ledger', 'late']));
});

test('a failed migration is named and leaves nothing behind', async () => {
  const broken = (db) => createTable('half')(db).then(() => createTable('half')(db));
  await expect(withDatabase({ '0001-broken': broken })).rejects.toThrow(
    '"0001-broken" of the app failed',
  );
  expect(await withDatabase({})).not.toContain('half');
});

test('a database from a newer app or package is refused', async () => {
  const migrations = { '0001-new': createTable('new') };
  await withDatabase(migrations);
  await expect(withDatabase({})).rejects.toThrow(/newer release of the app.*"0001-new"/);

  await withDatabase(migrations, (db) =>
    sql`insert into "keelsonMigration" values ('9999-next', '')`.execute(db),
  );
  await expect(withDatabase(migrations)).rejects.toThrow(/newer release of keelson.*"9999-next"/);
});

test.skipIf(isOnPostgres)('a file that is no database is named', async () => {
  writeFileSync(path.join(settings.dataDir, 'database.sqlite'), 'not a database '.repeat(20));
  await expect(withDatabase({})).rejects.toThrow(/database\.sqlite.*DATA_DIR/);
});

test('clean-up deletes only what has expired', async () => {
  const left = await withDatabase({}, async (db) => {
    const rows = [-1, 60].map((seconds) => ({
      key: `${seconds}`,
      count: 1,
      expiresAt: secondsFromNow(seconds),
    }));
    await db.insertInto('keelsonRateLimit').values(rows).execute();
    await deleteExpired(db);
    return db.selectFrom('keelsonRateLimit').select('key').execute();
  });
  expect(left).toEqual([{ key: '60' }]);
});

test('a session survives a restart with the generated secret', async () => {
  const before = await startTestServer({}, database.settings);
  const { reply, email } = await before.signedIn();
  await before.close();

  await using after = await startTestServer({}, database.settings);
  const cookie = reply.headers['set-cookie'][0].split(';')[0];
  expect((await after.client({ cookie }).get('/api/auth/get-session')).json.user.email).toBe(email);
});
