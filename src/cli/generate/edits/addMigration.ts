import type { Edit } from '../plan/Plan.ts';
import { addEntries } from './addEntries.ts';
import { addImport, importLine, type Import } from './addImport.ts';

/** One more than the highest, and as wide, so that it sorts last. */
function nextNumber(keys: string[]): string {
  const numbers = keys.flatMap((key) => /^\d+/.exec(key) ?? []);
  const highest = numbers.toSorted((a, b) => Number(a) - Number(b)).at(-1) ?? '0000';
  return String(BigInt(highest) + 1n).padStart(highest.length, '0');
}

export function addMigration(name: string, migration: Import): Edit {
  return {
    file: 'server/migrations.ts',
    byHand: `${importLine(migration)}

// Among the migrations, with the next number:
'NNNN-${name}': ${migration.name},`,
    apply(source) {
      const list = source.variable('migrations', source.ts.isObjectLiteralExpression, 'an object');
      const key = `${nextNumber(source.keysOf(list))}-${name}`;
      addEntries(source, list, [`'${key}': ${addImport(source, migration)}`]);
    },
  };
}
