import { createHash } from 'node:crypto';
import { generateRandomString } from 'better-auth/crypto';

import { secondsFromNow, type Database } from '../database/tables.ts';

export const randomToken = () => generateRandomString(43, 'a-z', 'A-Z', '0-9');

/** Needs no key, since what it hashes is too long to guess. */
export const digestOf = (token: string) => createHash('sha256').update(token).digest('base64url');

export interface SaveOptions {
  /** Whose it is, so that `revokeTokens` and deleting the account end it. */
  userId?: string;
  token?: string;
  seconds?: number;
}

/** Long random secrets of one purpose, each of which works once. Only their hashes are stored. */
export function tokenStore<Content>(purpose: string, lifeSeconds: number) {
  const keyFor = (token: string) => `${purpose}:${digestOf(token)}`;
  const encode = (content: Content) => JSON.stringify({ version: 1, content });

  function decode(row?: { content: string; expiresAt: string }): Content | undefined {
    const isLive = row && row.expiresAt > new Date().toISOString();
    return isLive ? JSON.parse(row.content).content : undefined;
  }

  return {
    async save(db: Database, content: Content, options: SaveOptions = {}): Promise<string> {
      const { userId = null, token = randomToken(), seconds = lifeSeconds } = options;
      const row = { userId, content: encode(content), expiresAt: secondsFromNow(seconds) };
      await db
        .insertInto('keelsonToken')
        .values({ key: keyFor(token), ...row })
        .onConflict((conflict) => conflict.column('key').doUpdateSet(row))
        .execute();
      return token;
    },

    /** Reads without spending. */
    async peek(db: Database, token: string): Promise<Content | undefined> {
      const query = db.selectFrom('keelsonToken').selectAll().where('key', '=', keyFor(token));
      return decode(await query.executeTakeFirst());
    },

    /** One statement, so that only one of several simultaneous requests gets the content. */
    async spend(db: Database, token: string): Promise<Content | undefined> {
      const query = db.deleteFrom('keelsonToken').where('key', '=', keyFor(token)).returningAll();
      return decode(await query.executeTakeFirst());
    },
  };
}

/** Ends the user's half-finished sign-ins, which rest on credentials that have just changed. */
export async function revokeTokens(db: Database, userId: string): Promise<void> {
  await db.deleteFrom('keelsonToken').where('userId', '=', userId).execute();
  await db.deleteFrom('keelsonCode').where('userId', '=', userId).execute();
}
