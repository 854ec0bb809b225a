import { sql, type Expression, type SqlBool } from 'kysely';

/**
 * A literal match in any letter case, for a column with no folded copy. SQLite lowers only ASCII,
 * so each other letter of the search is lowered by name.
 */
export function contains(column: string, text: string): Expression<SqlBool> {
  const wanted = text.normalize('NFC').toLowerCase().replaceAll('ς', 'σ');
  let folded = sql`replace(lower(${sql.ref(column)}), 'ς', 'σ')`;
  for (const letter of new Set(wanted.match(/(?![a-z])\p{Ll}/gu))) {
    const capital = letter.toUpperCase();
    if (capital.toLowerCase() === letter) folded = sql`replace(${folded}, ${capital}, ${letter})`;
  }
  return sql<SqlBool>`${folded} like ${`%${wanted.replace(/[!%_]/g, '!$&')}%`} escape '!'`;
}
