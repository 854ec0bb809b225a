import { sql } from 'kysely';

import { isOnPostgres } from './testDatabase.ts';

/**
 * Makes one kind of write to a table fail, until the function that it returns is called. With
 * `asOutage` it fails as a read-only database would.
 */
export async function refuseWrites(db, event, table, { asOutage = false } = {}) {
  const run = (statement) => sql.raw(statement).execute(db);
  const trigger = `create trigger refuse before ${event} on "${table}" for each row`;
  if (isOnPostgres) {
    await run(`create function refuse() returns trigger language plpgsql as
      $$ begin raise 'refused' using errcode = '${asOutage ? '25006' : 'P0001'}'; end $$`);
    await run(`${trigger} execute function refuse()`);
    return () => run('drop function refuse cascade');
  }
  await run(
    asOutage ? 'pragma query_only = on' : `${trigger} begin select raise(abort, 'refused'); end`,
  );
  return () => run(asOutage ? 'pragma query_only = off' : 'drop trigger refuse');
}
