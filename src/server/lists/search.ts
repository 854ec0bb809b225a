import { sql, type Expression, type SqlBool } from 'kysely';

/**
 * SQLite folds only ASCII letters, and PostgreSQL depends on its locale, so folding happens here.
 * The result is stored: a change to it needs a migration that rewrites the stored text.
 */
function fold(text: string): string {
  return (
    text
      .normalize('NFKC')
      // The round trip through upper case makes "ß" and "SS" meet.
      .toLowerCase()
      .toUpperCase()
      .toLowerCase()
      .replaceAll('ς', 'σ')
      .replaceAll('i\u0307', 'i')
      .replace(/\s+/g, ' ')
  );
}

/** The value to store in a row's search column. A match never spans two of the fields. */
export function toSearchText(...fields: string[]): string {
  return fields.map(fold).join('\n');
}

/** A condition: the search column contains `text`, taken literally, in any letter case. */
export function matchesSearch(column: string, text: string): Expression<SqlBool> {
  const literal = fold(text).replace(/[!%_]/g, '!$&');
  return sql<SqlBool>`${sql.ref(column)} like ${`%${literal}%`} escape '!'`;
}
