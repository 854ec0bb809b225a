import type { Database } from './tables.ts';

const SQLITE_OUTAGES = { busy: 5, readOnly: 8, io: 10, corrupt: 11, full: 13, cannotOpen: 14 };

export async function pingDatabase(db: Database): Promise<void> {
  await db.selectFrom('user').select('id').limit(1).execute();
}

function reportsOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  if (!('errcode' in error)) return reportsOutage(error.cause);
  const primaryCode = Number(error.errcode) & 0xff;
  return Object.values(SQLITE_OUTAGES).includes(primaryCode);
}

/** Tells a failure that is worth retrying later from a mistake in the code. */
export async function isDatabaseOutage(db: Database, error: unknown): Promise<boolean> {
  if (reportsOutage(error)) return true;
  try {
    await pingDatabase(db);
    return false;
  } catch {
    return true;
  }
}
