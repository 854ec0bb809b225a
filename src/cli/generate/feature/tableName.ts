import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type TypeScript from 'typescript';

import { nameTaken } from '../clashes.ts';
import type { Tools } from '../plan/tools.ts';
import type { Feature } from './Feature.ts';

/** The package's tables, besides those that start with "keelson". */
const SIGN_IN_TABLES = ['user', 'session', 'account', 'verification'];
const MAKES_TABLE = /\b(createTable|createResourceTable|renameTo)$/;

function appTables({ appRoot, ts }: Tools): string[] {
  const server = path.join(appRoot, 'server');
  const files = existsSync(server)
    ? readdirSync(server, { recursive: true, encoding: 'utf8' })
    : [];
  const tables: string[] = [];

  function visit(node: TypeScript.Node) {
    if (ts.isCallExpression(node) && MAKES_TABLE.test(node.expression.getText())) {
      tables.push(...node.arguments.filter(ts.isStringLiteralLike).map(({ text }) => text));
    }
    node.forEachChild(visit);
  }
  for (const file of files.filter((name) => /(?<!\.test)\.ts$/.test(name))) {
    const text = readFileSync(path.join(server, file), 'utf8');
    visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  }
  return tables;
}

/** The singular, as the other tables are named, or the plural where that is taken. */
export function chooseTableName({ one, many }: Feature, tools: Tools): string {
  if (/^keelson/i.test(one.camel)) throw nameTaken('Tables that start with "keelson" are reserved');
  const taken = [...SIGN_IN_TABLES, ...appTables(tools)].map((name) => name.toLowerCase());
  const table = [one.camel, many.camel].find((name) => !taken.includes(name.toLowerCase()));
  if (!table) throw nameTaken(`The database already has a table "${many.camel}"`);
  return table;
}
