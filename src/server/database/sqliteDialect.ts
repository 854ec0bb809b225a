import type { DatabaseSync, SQLInputValue } from 'node:sqlite';
import {
  CompiledQuery,
  SqliteAdapter,
  SqliteDialect,
  SqliteDriver,
  type DatabaseConnection,
  type Dialect,
  type SqliteDatabase,
  type SqliteStatement,
} from 'kysely';

const MAX_CACHED_STATEMENTS = 200;

function toSqlite(value: unknown): SQLInputValue {
  if (typeof value === 'boolean') return Number(value);
  return value instanceof Date ? value.toISOString() : (value as SQLInputValue);
}

/** Reads rows as arrays, since `node:sqlite` is much slower at making objects. */
function prepareRows(file: DatabaseSync, sql: string) {
  const statement = file.prepare(sql);
  statement.setReturnArrays(true);
  // SQLite stores a boolean as 0 or 1. PostgreSQL gives a boolean back, and so does this.
  const columns = statement
    .columns()
    .map(({ name, type }, index) => ({ name, index, isFlag: type?.toLowerCase() === 'boolean' }));

  function toRow(values: unknown) {
    const row: Record<string, unknown> = {};
    for (const { name, index, isFlag } of columns) {
      const value = (values as unknown[])[index];
      row[name] = isFlag && value !== null ? Boolean(value) : value;
    }
    return row;
  }
  return { statement, toRow, reader: columns.length > 0 };
}

function prepare(file: DatabaseSync, sql: string): SqliteStatement {
  const { statement, toRow, reader } = prepareRows(file, sql);
  return {
    reader,
    all: (values) => statement.all(...values.map(toSqlite)).map(toRow),
    run: (values) => statement.run(...values.map(toSqlite)),
    *iterate(values) {
      // A statement has one position, so a stream can't share the cached one.
      const own = prepareRows(file, sql).statement;
      for (const row of own.iterate(...values.map(toSqlite))) yield toRow(row);
    },
  };
}

function adapt(file: DatabaseSync): SqliteDatabase {
  const statements = new Map<string, SqliteStatement>();
  return {
    close: () => file.close(),
    get inTransaction() {
      return file.isTransaction;
    },
    prepare(sql) {
      const statement = statements.get(sql) ?? prepare(file, sql);
      if (statements.size >= MAX_CACHED_STATEMENTS) statements.clear();
      // What `*` stands for changes with a migration, and a cached statement keeps its columns.
      if (!sql.includes('*')) statements.set(sql, statement);
      return statement;
    },
  };
}

class ImmediateDriver extends SqliteDriver {
  // A plain `begin` that reads and then writes fails at once, without waiting, if another process
  // wrote in between.
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }
}

class TransactionalAdapter extends SqliteAdapter {
  // Makes the migrator use a transaction: a failed migration leaves nothing behind, and processes
  // that start together take turns.
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

/** Kysely's SQLite dialect, over `node:sqlite`. */
export function sqliteDialect(file: DatabaseSync): Dialect {
  const config = { database: adapt(file) };
  const standard = new SqliteDialect(config);
  return {
    createDriver: () => new ImmediateDriver(config),
    createAdapter: () => new TransactionalAdapter(),
    createQueryCompiler: () => standard.createQueryCompiler(),
    createIntrospector: (db) => standard.createIntrospector(db),
  };
}
