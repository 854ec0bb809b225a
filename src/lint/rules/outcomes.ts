import type { Node } from 'estree';

/** What an expression may come to, through conditions, arrays and type assertions. */
export function outcomes(node: Node | null): Node[] {
  if (!node) return [];
  if (node.type === 'ConditionalExpression') {
    return [node.consequent, node.alternate].flatMap(outcomes);
  }
  if (node.type === 'LogicalExpression') return [node.left, node.right].flatMap(outcomes);
  if (node.type === 'ArrayExpression') return node.elements.flatMap(outcomes);
  if (/^(TS\w+Expression|JSXExpressionContainer)$/.test(node.type) && 'expression' in node) {
    return outcomes(node.expression as Node);
  }
  return [node];
}
