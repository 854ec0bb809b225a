import { Hono } from 'hono';
import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';

import { idempotent, requireUser } from '../index.ts';
import { readSettings } from '../settings/readSettings.ts';
import { createTestDatabase, isOnPostgres } from '../testing/testDatabase.ts';
import { startTestServer } from '../testing/testServer.ts';
import { openDatabase } from './openDatabase.ts';
import { openPostgres } from './openPostgres.ts';

const createNotes = (db) => db.schema.createTable('note').addColumn('text', 'text').execute();

test('an address where no database listens is named, without its password', async () => {
  const gone = await startTestServer();
  await gone.close();
  const error = await openPostgres(`postgres://user:hunter2@127.0.0.1:${gone.port}/app`).catch(
    String,
  );
  expect(error).toMatch(/PostgreSQL at 127.0.0.1:\d+\/app: .*ECONNREFUSED.*DATABASE_URL/);
  expect(error).not.toContain('hunter2');
});

test('simultaneous claims on a username give it to one user', async () => {
  await using server = await startTestServer();
  const users = await Promise.all([...'abcdef'].map(() => server.byTicket()));
  const claims = users.map((user) => user.auth('account/profile', { username: 'wanted' }));
  const outcomes = (await Promise.all(claims)).map(({ status, json }) => json.code ?? status);
  expect(outcomes.sort()).toEqual([200, ...Array(5).fill('USERNAME_TAKEN')]);
});

describe.runIf(isOnPostgres)('PostgreSQL', () => {
  test('is migrated once by servers that start together', async () => {
    await using database = await createTestDatabase();
    let runs = 0;
    const migrations = { '0001-notes': (db) => createNotes(db).finally(() => (runs += 1)) };
    const open = () => openDatabase(readSettings(database.settings), migrations);
    for (const db of await Promise.all([open(), open(), open(), open()])) await db.destroy();
    expect(runs).toBe(1);
  });

  test('can hold two apps, in a schema each', async () => {
    await using first = await startTestServer({ migrations: { '0001-notes': createNotes } });
    await sql`create schema second`.execute(first.db);
    const DATABASE_URL = `${first.database.DATABASE_URL}?options=-c%20search_path%3Dsecond`;
    await using second = await startTestServer({}, { ...first.database, DATABASE_URL });
    await second.byTicket();
    expect(await first.db.selectFrom('user').selectAll().execute()).toEqual([]);
  });

  test('dropping connections in mid-write is a 503, and the repeat applies once', async () => {
    let shouldDrop = true;
    const api = new Hono().post('/api/notes', requireUser, idempotent, async (c) => {
      await c.var.db.insertInto('note').values({ text: 'a' }).execute();
      if (shouldDrop) {
        await sql`select pg_terminate_backend(pid, 5000) from pg_stat_activity
          where datname = current_database() and pid <> pg_backend_pid()`.execute(server.db);
      }
      return c.json({}, 201);
    });
    await using server = await startTestServer({ api, migrations: { '0001-notes': createNotes } });
    const user = await server.byTicket();
    const write = () => user.post('/api/notes', {}, { 'idempotency-key': 'a' });

    expect(await write()).toMatchObject({ status: 503, json: { code: 'DATABASE_UNAVAILABLE' } });
    shouldDrop = false;
    expect((await write()).status).toBe(201);
    expect(await server.db.selectFrom('note').selectAll().execute()).toHaveLength(1);
  });

  test('going quiet fails the health check', async () => {
    await using server = await startTestServer();
    await server.db.transaction().execute(async (transaction) => {
      await sql`lock table "user"`.execute(transaction);
      expect((await server.client().get('/api/health')).status).toBe(503);
    });
  });
});
