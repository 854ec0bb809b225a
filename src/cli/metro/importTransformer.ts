// Metro's Babel transformer. Metro's cache knows it by the contents of this one file, so all that
// decides its output is here, and what an import resolves to is left to `withDirectImports`.
import { createRequire } from 'node:module';

import type * as Babel from '@babel/core';

interface TransformArguments {
  options: { dev: boolean; platform?: string | null };
  plugins?: unknown[];
}

interface Transformer {
  transform(args: TransformArguments): unknown;
  getCacheKey?(options: unknown): string;
}

function upstream(): Transformer {
  return createRequire(import.meta.url)(process.env.KEELSON_UPSTREAM_TRANSFORMER ?? '');
}

/** Turns `import { A, B } from 'keelson/ui'` into imports of `keelson/ui#A` and `keelson/ui#B`. */
function importEachName({ types }: typeof Babel): Babel.PluginObj {
  function split(statement: Babel.types.Statement): Babel.types.Statement[] {
    if (!types.isImportDeclaration(statement) || statement.specifiers.length === 0) {
      return [statement];
    }
    const area = statement.source.value;
    if (!/^keelson\/[\w/-]+$/.test(area)) return [statement];

    return statement.specifiers.map((specifier) => {
      const imported = types.isImportSpecifier(specifier) ? specifier.imported : undefined;
      const source = types.isIdentifier(imported) ? `${area}#${imported.name}` : area;
      return { ...statement, specifiers: [specifier], source: types.stringLiteral(source) };
    });
  }

  return {
    visitor: {
      Program(program) {
        const body = program.node.body.flatMap(split);
        if (body.every((statement, index) => statement === program.node.body[index])) return;
        program.node.body = body;
        program.scope.crawl();
      },
    },
  };
}

export function transform(args: TransformArguments): unknown {
  const isWebRelease = args.options.platform === 'web' && !args.options.dev;
  if (!isWebRelease) return upstream().transform(args);
  return upstream().transform({ ...args, plugins: [...(args.plugins ?? []), importEachName] });
}

export function getCacheKey(options: unknown): string {
  const { KEELSON_UPSTREAM_TRANSFORMER } = process.env;
  return `${KEELSON_UPSTREAM_TRANSFORMER}:${upstream().getCacheKey?.(options) ?? ''}`;
}
