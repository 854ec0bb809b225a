import type { Rule } from 'eslint';
import type { Node } from 'estree';

function selectsNothing(selector: Node | undefined): boolean {
  if (selector?.type !== 'ArrowFunctionExpression') return selector === undefined;
  const { body, params } = selector;
  const [state] = params;
  return body.type === 'Identifier' && state?.type === 'Identifier' && body.name === state.name;
}

export const storeSelector: Rule.RuleModule = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      whole:
        'This renders again on every change to the store. ' +
        'Give {{hook}} a selector, such as (state) => state.status.',
    },
  },
  create: (context) => ({
    CallExpression(node) {
      const hook = node.callee.type === 'Identifier' ? node.callee.name : '';
      if (!/^use([A-Z]\w*)?Store$/.test(hook)) return;
      // Zustand's own useStore takes the store first.
      const [first, second] = node.arguments;
      const takesStore = hook === 'useStore' && first?.type === 'Identifier';
      if (selectsNothing(takesStore ? second : first)) {
        context.report({ node, messageId: 'whole', data: { hook } });
      }
    },
  }),
};
