import type { Database } from './tables.ts';

const PING_TIMEOUT_MS = 3000;
const SQLITE_OUTAGES = { busy: 5, readOnly: 8, io: 10, corrupt: 11, full: 13, cannotOpen: 14 };
/** A SQLSTATE, or the class that it starts with. */
const POSTGRES_OUTAGES = {
  connection: '08',
  readOnly: '25006',
  deadlock: '40',
  resources: '53',
  shutdown: '57',
  io: '58',
};

const outages = new WeakSet<Error>();

/** The same error then fails the connection's query, by which time the database may be back. */
export function noteLostConnection(error: Error): void {
  outages.add(error);
}

/** Fails when the database does, and also when it has gone quiet. */
export async function pingDatabase(db: Database): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise((_resolve, reject) => {
    timer = setTimeout(() => {
      const error = new Error(`The database gave no answer in ${PING_TIMEOUT_MS} ms.`);
      outages.add(error);
      reject(error);
    }, PING_TIMEOUT_MS);
  });
  const answer = db.selectFrom('user').select('id').limit(1).execute();
  await Promise.race([answer, silence]).finally(() => clearTimeout(timer));
}

function reportsOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  // The message is what pg says of a connection that was lost between two queries.
  if (outages.has(error) || error.message.endsWith('is not queryable')) return true;
  if ('errcode' in error) {
    const primaryCode = Number(error.errcode) & 0xff;
    return Object.values(SQLITE_OUTAGES).includes(primaryCode);
  }
  if ('severity' in error && 'code' in error) {
    return Object.values(POSTGRES_OUTAGES).some((state) => String(error.code).startsWith(state));
  }
  return reportsOutage(error.cause);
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
