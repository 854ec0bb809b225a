import type { Rule } from 'eslint';
import type { Node } from 'estree';

import { onProp, onProperty } from './namedValues.ts';
import { outcomes } from './outcomes.ts';

export const TRANSLATE = "Put this text in the locale files and show it with t('key')";

const WHOLE = 'alt|aria-label|aria-valuetext|caption|children|error|subtitle';
const ENDING = 'description|hint|label|message|placeholder|text|title';
const capitalized = ENDING.replace(/\b\w/g, (letter) => letter.toUpperCase());
/** Props and options that people read or hear, such as `title` and `confirmLabel`. */
const SPOKEN = new RegExp(`^(${WHOLE}|${ENDING})$|(${capitalized})$`);

function hasWords(node: Node): boolean {
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    return hasWords(node.left) || hasWords(node.right);
  }
  const texts =
    node.type === 'TemplateLiteral'
      ? node.quasis.map(({ value }) => value.cooked)
      : [node.type === 'Literal' && node.value];
  return texts.some((text) => typeof text === 'string' && /\p{L}/u.test(text));
}

function isNotice(node: Node): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
  const { object, property } = node.callee;
  const name = [object, property].map((part) => part.type === 'Identifier' && part.name).join('.');
  return name === 'snackbar.show' || name === 'Alert.alert';
}

/**
 * The strings that `i18next/no-literal-string` can't single out: to pass over a prop such as
 * `variant`, it passes over all that is nested in other props, such as `renderItem`.
 */
export const noUntranslatedStrings: Rule.RuleModule = {
  meta: { type: 'problem', schema: [], messages: { untranslated: `${TRANSLATE}.` } },
  create(context) {
    function check(value: Node | null) {
      for (const node of outcomes(value).filter(hasWords)) {
        context.report({ node, messageId: 'untranslated' });
      }
    }

    /** Elsewhere, a `title` or a `label` may as well be a key or a record's field. */
    function checkOption(value: Node) {
      const holder = context.sourceCode
        .getAncestors(value)
        .findLast(({ type }) => /^JSXAttribute$|Function|^Call/.test(type));
      if (holder && (String(holder.type) === 'JSXAttribute' || isNotice(holder))) check(value);
    }

    return {
      ...onProp(SPOKEN, check),
      ...onProperty(SPOKEN, checkOption),
      ':matches(JSXElement, JSXFragment) > JSXExpressionContainer': check,
      CallExpression(call) {
        if (isNotice(call)) call.arguments.forEach(check);
      },
    };
  },
};
