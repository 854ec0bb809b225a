import type TypeScript from 'typescript';

import { nameTaken } from '../clashes.ts';
import { UnsafeEdit, type Edit } from '../plan/Plan.ts';
import { addImport, importLine, type Import } from './addImport.ts';
import type { Source } from './Source.ts';

const FILE = 'server/api.ts';
const SHAPE = 'a chain of calls on "new Hono()"';
/** The package serves these itself. */
const RESERVED = ['/api/auth', '/api/health', '/api/push'];

/** The chain's method calls, last first, and the `new Hono()` that they start from. */
function readChain(source: Source) {
  const { ts } = source;
  const calls: { method: TypeScript.MemberName; end: number }[] = [];
  let link = source.variable('api', ts.isExpression, SHAPE);
  while (ts.isCallExpression(link) && ts.isPropertyAccessExpression(link.expression)) {
    calls.push({ method: link.expression.name, end: link.end });
    link = link.expression.expression;
  }
  if (!ts.isNewExpression(link)) throw new UnsafeEdit(`it has no "api" that is ${SHAPE}`);
  if (calls.some(({ method }) => method.text === 'basePath')) {
    throw new UnsafeEdit('"api" has a base path, which would move the new routes');
  }
  return { calls, start: link };
}

export function addApiRoute(path: string, routes: Import): Edit {
  if (RESERVED.includes(path)) throw nameTaken(`The address ${path} is reserved`);
  const mount = (name: string) => `.route('${path}', ${name})`;

  return {
    file: FILE,
    byHand: `${importLine(routes)}\n\n// In the chain that makes "api":\n${mount(routes.name)}`,
    apply(source) {
      if (source.hasString(path)) throw nameTaken(`${FILE} already serves ${path}`);
      const { calls, start } = readChain(source);
      // Beside the other routes: after their middleware, and before any catch-all.
      const previous = calls.find(({ method }) => method.text === 'route') ?? calls[0];
      const indent = (previous && source.indentAt(previous.method.getStart())) || '  ';
      source.insert((previous ?? start).end, `\n${indent}${mount(addImport(source, routes))}`);
    },
  };
}
