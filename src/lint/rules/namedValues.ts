import type { Rule } from 'eslint';
import type { Node, Property } from 'estree';

import { outcomes } from './outcomes.ts';

interface JsxAttribute {
  name: { name: unknown };
  value: Node | null;
}

/** The values of a property, with those of a choice such as `{ xs: 8, md: 16 }`. */
export function choices(node: Node | null): Node[] {
  return outcomes(node).flatMap((value) =>
    value.type === 'ObjectExpression'
      ? value.properties.flatMap((each) => (each.type === 'Property' ? choices(each.value) : []))
      : value,
  );
}

/** Visits the value of each JSX prop whose name matches. */
export function onProp(names: RegExp, visit: (value: Node | null) => void): Rule.RuleListener {
  return {
    JSXAttribute(node: Rule.Node) {
      const { name, value } = node as unknown as JsxAttribute;
      if (names.test(String(name.name))) visit(value);
    },
  };
}

/** Visits the value of each object property whose name matches. */
export function onProperty(names: RegExp, visit: (value: Node) => void): Rule.RuleListener {
  return {
    'ObjectExpression > Property[computed=false]'({ key, value }: Property) {
      const name = key.type === 'Identifier' ? key.name : 'value' in key && key.value;
      if (names.test(String(name))) visit(value);
    },
  };
}
