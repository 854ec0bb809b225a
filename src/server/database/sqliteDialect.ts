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

function prepare(file: DatabaseSync, sql: string): SqliteStatement {
  const statement = file.prepare(sql);
  const columns = statement.columns();
  // SQLite stores a boolean as 0 or 1. PostgreSQL gives a boolean back, and so does this.
  const flags = columns.filter(({ type }) => type?.toLowerCase() === 'boolean');
  function fromSqlite(row: Record<string, unknown>) {
    for (const { name } of flags) if (row[name] !== null) row[name] = Boolean(row[name]);
    return row;
  }

  return {
    reader: columns.length > 0,
    all: (values) => statement.all(...values.map(toSqlite)).map(fromSqlite),
    run: (values) => statement.run(...values.map(toSqlite)),
    // A statement has one position, so a stream can't share the cached one.
    *iterate(values) {
      for (const row of file.prepare(sql).iterate(...values.map(toSqlite))) yield fromSqlite(row);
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
      statements.set(sql, statement);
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
