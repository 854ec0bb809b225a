import type { Rule } from 'eslint';
import type { Node } from 'estree';

import { choices, onProperty } from './namedValues.ts';

const SIDE = 'Top|Bottom|Left|Right|Start|End|Horizontal|Vertical|(Block|Inline)(Start|End)?';
const SPACING = new RegExp(`^((margin|padding)(${SIDE})?|gap|rowGap|columnGap)$`);

function isBare(node: Node): boolean {
  if (node.type === 'UnaryExpression') return isBare(node.argument);
  if (node.type === 'BinaryExpression') return isBare(node.left) && isBare(node.right);
  return node.type === 'Literal' && /^-?[\d.]+(px)?$/.test(String(node.value)) && node.value !== 0;
}

export const noBareSpacing: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    schema: [],
    messages: { bare: 'Use a step of theme.metrics.spacing in place of {{value}}.' },
  },
  create: (context) =>
    onProperty(SPACING, (value) => {
      for (const node of choices(value).filter(isBare)) {
        const data = { value: context.sourceCode.getText(node) };
        context.report({ node, messageId: 'bare', data });
      }
    }),
};
