import type TypeScript from 'typescript';

import type { Source } from './Source.ts';

export interface Import {
  name: string;
  from: string;
  isDefault?: boolean;
}

export function importLine({ name, from, isDefault }: Import, local = name): string {
  const named = local === name ? `{ ${name} }` : `{ ${name} as ${local} }`;
  return `import ${isDefault ? local : named} from '${from}';`;
}

function freeName(source: Source, name: string): string {
  const used = new Set(source.findAll(source.ts.isIdentifier).map(({ text }) => text));
  let local = name;
  for (let number = 2; used.has(local); number++) local = `${name}${number}`;
  return local;
}

const moduleOf = ({ moduleSpecifier }: TypeScript.ImportDeclaration) =>
  (moduleSpecifier as TypeScript.StringLiteral).text;

/** Imports something beside its neighbours, and gives the name that it has in this file. */
export function addImport(source: Source, wanted: Import): string {
  const imports = source.tree.statements.filter(source.ts.isImportDeclaration);
  const existing = imports.find((other) => moduleOf(other) === wanted.from)?.importClause?.name;
  if (wanted.isDefault && existing) return existing.text;

  const local = freeName(source, wanted.name);
  const line = importLine(wanted, local);
  const [origin] = wanted.from.split('/');
  const related = imports.filter((other) => moduleOf(other).split('/')[0] === origin);
  const next = related.find((other) => moduleOf(other) > wanted.from);
  const previous = related.at(-1) ?? imports.at(-1);

  // A comment above an import is about that import, so the new one doesn't come between them.
  if (next && next.getFullText().trim() === next.getText()) {
    source.insert(next.getStart(), `${line}\n`);
  } else if (previous) {
    source.insert(source.afterComments(previous.end), `\n${line}`);
  } else {
    source.insert(0, `${line}\n`);
  }
  return local;
}
