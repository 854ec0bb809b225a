import type { Rule } from 'eslint';
import type { Node } from 'estree';

import { onProp } from './namedValues.ts';
import { outcomes } from './outcomes.ts';

/** A `Pressable` takes a function that gives its style. */
function styles(node: Node | null): Node[] {
  return outcomes(node).flatMap((value) => {
    if (value.type !== 'ArrowFunctionExpression') return value;
    if (value.body.type !== 'BlockStatement') return styles(value.body);
    return value.body.body.flatMap((line) =>
      line.type === 'ReturnStatement' ? styles(line.argument ?? null) : [],
    );
  });
}

export const noInlineStyles: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    schema: [],
    messages: {
      inline:
        'Move this style into a DynamicStyleSheet, with a variant for each state. ' +
        'A value that is only known while running goes in a named variable.',
    },
  },
  create: (context) =>
    onProp(/^style$|Style$/, (value) => {
      for (const node of styles(value)) {
        if (node.type === 'ObjectExpression') context.report({ node, messageId: 'inline' });
      }
    }),
};
