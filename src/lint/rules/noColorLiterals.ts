import type { Rule } from 'eslint';
import type { Node } from 'estree';

import { isColorWord } from './colorWords.ts';
import { choices, onProp, onProperty } from './namedValues.ts';

const COLOR_NAME = /^(colors?|fill|stroke|boxShadow|textShadow)$|Colors?$/;
const FUNCTION = /\b(rgba?|hsla?|hwb|oklch|oklab)\(\s*[\d.]/i;
const HEX = /#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})\b/i;
// Under any name. A short one, such as #123 or #add, may as well be a number or an anchor.
const LONG_HEX = /^#([\da-f]{6}|[\da-f]{8})$/i;

function textOf(node: Node): string {
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.raw).join('_');
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value.trim() : '';
}

export const noColorLiterals: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    schema: [],
    messages: {
      literal: 'Take {{value}} from theme.colors, and add it to src/theme if it is new.',
    },
  },
  create(context) {
    const reported = new Set<Node>();

    function report(node: Node) {
      if (reported.has(node)) return;
      reported.add(node);
      const data = { value: context.sourceCode.getText(node) };
      context.report({ node, messageId: 'literal', data });
    }

    function checkColor(value: Node | null) {
      for (const node of choices(value)) {
        if (HEX.test(textOf(node)) || isColorWord(textOf(node))) report(node);
      }
    }

    return {
      ...onProp(COLOR_NAME, checkColor),
      ...onProperty(COLOR_NAME, checkColor),
      'Literal, TemplateLiteral'(node: Rule.Node) {
        const isColor = LONG_HEX.test(textOf(node)) || FUNCTION.test(textOf(node));
        if (isColor && !isPlatformFallback(context.sourceCode.getAncestors(node))) report(node);
      },
    };
  },
};

/** `PlatformColor('label', { fallback })` needs a literal for the platforms that lack the name. */
function isPlatformFallback(ancestors: Node[]): boolean {
  const call = ancestors.at(-3);
  return call?.type === 'CallExpression' && 'name' in call.callee
    ? call.callee.name === 'PlatformColor'
    : false;
}
