import { generateRandomString } from 'better-auth/crypto';

import type { Database } from '../../database/tables.ts';
import { digestOf } from '../tokens.ts';

const COUNT = 10;

/** Not keyed, so that these still open an account after AUTH_SECRET has changed. */
const digestFor = (userId: string, code: string) =>
  `v1:${digestOf(`${userId} ${code.replaceAll('-', '')}`)}`;

/** About 60 bits, with none of the characters that are mistaken for each other on paper. */
function randomCode(): string {
  let characters = '';
  while (characters.length < 12) {
    characters += generateRandomString(12, 'a-z', '0-9').replace(/[01ilo]/g, '');
  }
  return [0, 4, 8].map((start) => characters.slice(start, start + 4)).join('-');
}

export async function deleteBackupCodes(db: Database, userId: string): Promise<void> {
  await db.deleteFrom('keelsonBackupCode').where('userId', '=', userId).execute();
}

export async function replaceBackupCodes(db: Database, userId: string): Promise<string[]> {
  const codes = Array.from({ length: COUNT }, randomCode);
  await deleteBackupCodes(db, userId);
  const rows = codes.map((code) => ({ userId, digest: digestFor(userId, code) }));
  await db.insertInto('keelsonBackupCode').values(rows).execute();
  return codes;
}

export async function countBackupCodes(db: Database, userId: string): Promise<number> {
  const query = db.selectFrom('keelsonBackupCode').select('digest').where('userId', '=', userId);
  return (await query.execute()).length;
}

export async function spendBackupCode(db: Database, userId: string, code: string) {
  const { numDeletedRows } = await db
    .deleteFrom('keelsonBackupCode')
    .where('userId', '=', userId)
    .where('digest', '=', digestFor(userId, code))
    .executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}
