import { checkObjectValue } from '../checks/checkBreakpoints';
import { widestReached } from '../facts/derived';
import { read } from '../facts/read';

export type PlainStyle = Record<string, unknown>;

/** Whether a variant prop has this value. */
export type Matcher = (prop: string, value: string) => boolean;

/** Marks a value that is worked out from the facts, such as a dynamic colour. */
export const LAZY = /* @__PURE__ */ Symbol();

function resolveValue(value: unknown, property: string): unknown {
  if (!value || typeof value !== 'object') return value;
  if (LAZY in value) return (value[LAZY] as () => unknown)();
  if (Array.isArray(value)) {
    // A transform's step has no value below its first breakpoint, and React Native refuses that.
    const items = value.map((item) => resolveValue(item, property));
    return items.filter((item) => JSON.stringify(item) !== '{}');
  }
  if ((value.constructor ?? Object) !== Object) return value;

  const object = value as PlainStyle;
  const keys = Object.keys(object);
  if (process.env.NODE_ENV !== 'production') checkObjectValue(property, keys);
  const { breakpoints } = read('config');
  if (!keys.length || keys.some((key) => key in breakpoints)) {
    const reached = widestReached(keys.filter((key) => object[key] !== undefined));
    return reached && resolveValue(object[reached], property);
  }
  return Object.fromEntries(keys.map((key) => [key, resolveValue(object[key], property)]));
}

function chosenVariants(tables: PlainStyle, matches: Matcher): unknown[] {
  return Object.entries(tables as Record<string, PlainStyle>).map(([prop, table]) => {
    const [name = 'default'] = Object.keys(table).filter((option) => matches(prop, option));
    return table[name];
  });
}

function compoundApplies({ styles, ...wanted }: PlainStyle, matches: Matcher): boolean {
  // Nothing stops early, so that the matcher learns of every value at the first render.
  const results = Object.entries(wanted).map(([prop, values]) =>
    [values ?? false]
      .flat()
      .flatMap((one) => (one === 'default' ? [one, false] : one))
      .filter((one) => matches(prop, String(one))),
  );
  return results.every((matched) => matched.length);
}

/** Flattens a block for the current facts: properties, then variants, compounds and conditions. */
export function resolveStyle(block: unknown, matches: Matcher, style: PlainStyle = {}): PlainStyle {
  const variants: unknown[] = [];
  const compounds: unknown[] = [];
  const conditions: unknown[] = [];
  for (const [key, value] of Object.entries(block || {})) {
    if (value === undefined) continue;
    if (key.startsWith('variants')) {
      variants.push(...chosenVariants(value as PlainStyle, matches));
    } else if (key === 'compoundVariants') {
      for (const compound of value as PlainStyle[]) {
        if (compoundApplies(compound, matches)) compounds.push(compound.styles);
      }
    } else if (key.startsWith('when:')) {
      conditions.push((value as () => unknown)());
    } else {
      const resolved = resolveValue(value, key);
      if (resolved !== undefined) style[key] = resolved;
    }
  }
  for (const inner of [...variants, ...compounds, ...conditions])
    resolveStyle(inner, matches, style);
  return style;
}
