import * as style from '../index';

function buildValue(value, inputs) {
  const { theme, rt, argument } = inputs;
  if (Array.isArray(value) || typeof value !== 'object') return value;
  if (value.at) return mapValues(value.at, (inner) => buildValue(inner, inputs));
  if (value.path || value.dynamic) return style.DynamicColor(value.path ?? value.dynamic);
  if (value.argument) return argument;
  if (value.rt === 'inset') return rt.insets.top;
  if (value.rt === 'wide') return rt.breakpoint === 'md' ? 30 : 1;
  if (value.rt === 'schemeColor') return rt.colorScheme === 'dark' ? '#333333' : '#cccccc';
  if (value.token === 'ink') return theme.colors.text.primary;
  if (value.token === 'paper') return theme.colors.paper;
  if (value.token === 'shadow') return `0 2px 4px ${theme.colors.text.primary}`;
  return theme[value.token];
}

function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

function buildBlock(
  { properties, useHelper, variants = {}, compounds = [], conditions = [] },
  inputs,
) {
  const build = (inner) => buildBlock(inner, inputs);
  const tables = mapValues(variants, (table) => mapValues(table, build));
  const list = Object.entries(tables).map(([prop, table]) => ({ prop, variants: table }));
  // In the reverse of their precedence, which must not depend on where the parts are written.
  return Object.assign(
    {},
    ...conditions.map(([[helper, ...args], inner]) => style[helper](...args, build(inner))),
    { compoundVariants: compounds.map(([wanted, inner]) => ({ ...wanted, styles: build(inner) })) },
    useHelper ? style.variants(list) : { variants: tables },
    mapValues(properties, (value) => buildValue(value, inputs)),
  );
}

/** Turns a random case into a hook that gives its style through the real engine. */
export function buildSheet({ block, isFunction }) {
  const useStyles = style.DynamicStyleSheet.create((theme, rt) => {
    const box = (argument) => buildBlock(block, { theme, rt, argument });
    return { box: isFunction ? box : box(1) };
  });
  return function useBox({ props, argument }) {
    const { box } = useStyles(props);
    return isFunction ? box(argument) : box;
  };
}
