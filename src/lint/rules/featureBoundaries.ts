import { existsSync } from 'node:fs';
import path from 'node:path';

import type { Rule } from 'eslint';
import type { Node } from 'estree';

const FEATURE = /^features\/([^/]+)\/(.+)/;
const ENTRY = /^index(\.\w+)?$/;

/** The app's `src` folder, whichever folder ESLint was started in. */
function appSourceOf(file: string): string {
  const folder = path.dirname(file);
  const isRoot = folder === file || existsSync(path.join(folder, 'package.json'));
  return isRoot ? path.join(folder, 'src') : appSourceOf(folder);
}

export const featureBoundaries: Rule.RuleModule = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      inside:
        "This reaches inside the {{feature}} feature. Export what you need from its index.ts, and import '@/features/{{feature}}'.",
    },
  },
  create(context) {
    const source = appSourceOf(context.filename);
    const place = (file: string) => path.relative(source, file).replaceAll(path.sep, '/');
    const importer = place(context.filename);
    // Through index.ts, each page's script would hold every screen of the feature.
    if (importer.startsWith('app/')) return {};
    const ownFeature = FEATURE.exec(importer)?.[1];

    function check(node: Node | null | undefined) {
      if (node?.type !== 'Literal' || typeof node.value !== 'string') return;
      const target = node.value.startsWith('.')
        ? path.resolve(path.dirname(context.filename), node.value)
        : node.value.startsWith('@/') && path.join(source, node.value.slice(2));
      const [, feature, inside = ''] = (target && FEATURE.exec(place(target))) || [];
      if (!feature || feature === ownFeature || ENTRY.test(inside)) return;
      context.report({ node, messageId: 'inside', data: { feature } });
    }

    return {
      ImportDeclaration: (node) => check(node.source),
      ImportExpression: (node) => check(node.source),
      ExportNamedDeclaration: (node) => check(node.source),
      ExportAllDeclaration: (node) => check(node.source),
    };
  },
};
