import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';

import { openPostgres } from '../database/openPostgres.ts';
import { temporaryFolder } from './temporaryFolder.ts';

/** The settings that name a database. */
export type DatabaseSettings = { DATA_DIR: string; DATABASE_URL?: string };

export const isOnPostgres = Boolean(process.env.TEST_DATABASE_URL);

async function administer(url: string, statement: string): Promise<void> {
  const { db } = await openPostgres(url);
  await sql
    .raw(statement)
    .execute(db)
    .finally(() => db.destroy());
}

/** An empty database: on the PostgreSQL server at `TEST_DATABASE_URL` if set, else in SQLite. */
export async function createTestDatabase(serverUrl = process.env.TEST_DATABASE_URL) {
  const name = `keelson_test_${randomUUID().replaceAll('-', '')}`;
  if (serverUrl) await administer(serverUrl, `create database ${name}`);
  const folder = temporaryFolder();
  const settings: DatabaseSettings = { DATA_DIR: folder.location };
  if (serverUrl) {
    const url = new URL(serverUrl);
    url.pathname = name;
    settings.DATABASE_URL = url.href;
  }

  async function remove() {
    folder.remove();
    if (serverUrl) await administer(serverUrl, `drop database ${name} with (force)`);
  }
  return { settings, remove, [Symbol.asyncDispose]: remove };
}
