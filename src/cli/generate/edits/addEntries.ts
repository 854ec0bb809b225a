import type TypeScript from 'typescript';

import type { Source } from './Source.ts';

type List = TypeScript.ArrayLiteralExpression | TypeScript.ObjectLiteralExpression;

/** Adds to an array or an object in the layout that it has: before `next`, or else at the end. */
export function addEntries(source: Source, list: List, entries: string[], next?: TypeScript.Node) {
  const members = 'elements' in list ? list.elements : list.properties;
  const last = members.at(-1);
  const position = source.afterComments(next?.getFullStart() ?? members.end);

  const isOneLine = !/[\r\n]/.test(list.getText());
  const indent = last ? source.indentAt(last.getStart()) : '  ';
  const gap = isOneLine ? ' ' : `\n${indent}`;
  const text = entries.map((entry) => gap + entry.replace(/\n\s*?(?=\S)/g, nested)).join(',');

  function nested(lineStart: string) {
    return isOneLine ? ' ' : gap + lineStart.slice(1);
  }

  const endsInComma = next !== undefined || members.hasTrailingComma;
  if (last && !endsInComma) source.insert(last.end, ',');
  source.insert(position, endsInComma ? `${text},` : text);
}
