import { scrypt } from 'node:crypto';

import type { Database, Tables } from '../database/tables.ts';

// Anyone can sign up with any address, so each password offered for an address is only an attempt
// until someone enters the code. Attempts on a verified address are kept too: without them, signing
// up and then signing in would show a stranger whether the address was taken.

export type SignUpAttempt = Tables['keelsonSignUp'];

// The cost that Better Auth uses for stored passwords.
const COST = { N: 16384, r: 16, p: 1, maxmem: 64 * 1024 * 1024 };

/** Salted by account, so that one hash checks a password against all of its attempts. */
function digest(userId: string, password: string): Promise<string> {
  return new Promise((resolve, reject) => {
    scrypt(password.normalize('NFKC'), userId, 32, COST, (error, key) => {
      if (error) reject(error);
      else resolve(`v1:${key.toString('base64url')}`);
    });
  });
}

export async function recordAttempt(
  db: Database,
  attempt: { userId: string; password: string; name: string; openedAccount: boolean },
): Promise<void> {
  const { userId, password, name, openedAccount } = attempt;
  const passwordDigest = await digest(userId, password);
  await db
    .insertInto('keelsonSignUp')
    .values({ userId, passwordDigest, name, openedAccount: openedAccount ? 1 : 0 })
    .onConflict((conflict) =>
      conflict
        .columns(['userId', 'passwordDigest'])
        .doUpdateSet(openedAccount ? { name, openedAccount: 1 } : { name }),
    )
    .execute();
}

/** Takes as long for an unknown account as for a known one. */
export async function findAttempt(
  db: Database,
  userId: string | undefined,
  password: string,
): Promise<SignUpAttempt | undefined> {
  const id = userId ?? '';
  return db
    .selectFrom('keelsonSignUp')
    .selectAll()
    .where('userId', '=', id)
    .where('passwordDigest', '=', await digest(id, password))
    .executeTakeFirst();
}

/** Whether anyone has offered a password other than the one that the account was opened with. */
export async function isContested(db: Database, userId: string): Promise<boolean> {
  const rival = await db
    .selectFrom('keelsonSignUp')
    .select('userId')
    .where('userId', '=', userId)
    .where('openedAccount', '=', 0)
    .executeTakeFirst();
  return rival !== undefined;
}

export async function clearAttempts(db: Database, userId: string): Promise<void> {
  await db.deleteFrom('keelsonSignUp').where('userId', '=', userId).execute();
}
