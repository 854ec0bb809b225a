import type { PlainStyle } from '../sheets/resolveStyle';

// react-native-web, or a component, looks at these values in JavaScript before any CSS is made.
const INSPECTED_PROPERTY =
  /^(shadow|textShadow.|pointerE|tint|resizeM|objectF|textAlignV|scrollbarW|backgroundCl|animationK)/;
const REWRITTEN_VALUE =
  /^(flex:-1|(textAlign|float|clear):(start|end)|.*:)$|^font.*(System|:monospace$)/;
const UNITLESS = /^(aspect|flex(?!B)|fontW|grid[RC]|lineC|order|scale|tabS|z)|(opacity|count)$/i;

/** A value as react-native-web would write it, or `undefined` where a variable can't stand in. */
export function toCss(property: string, value: unknown): string | undefined {
  if (INSPECTED_PROPERTY.test(property) || REWRITTEN_VALUE.test(`${property}:${value}`)) return;
  if (typeof value === 'string') return value;
  if (typeof value === 'number' && !/color$/i.test(property)) {
    return UNITLESS.test(property) ? `${value}` : `${value}px`;
  }
  if (property === 'transform' && Array.isArray(value)) {
    const steps = (value as PlainStyle[]).flatMap(Object.entries);
    return steps.map(([name, by]) => `${name}(${toCss(name, by) ?? by})`).join(' ') || 'none';
  }
}

// Where react-native-web's View and Text differ from a browser's defaults.
const BASE: PlainStyle = {
  display: 'flex',
  flexDirection: 'column',
  flexShrink: 0,
  flex: '0 0 auto',
  position: 'relative',
  borderStyle: 'solid',
  borderWidth: 0,
  minWidth: 0,
  minHeight: 0,
  fontSize: 14,
  zIndex: 0,
};

/** What a property comes to when a style leaves it out: its shorthand's value, or the default. */
export function unsetValue(style: PlainStyle, property: string): unknown {
  const axis = property
    .replace(/Top|Bottom/, 'Vertical')
    .replace(/Left|Right|Start|End/, 'Horizontal');
  const shorthand = axis.replace(/Vertical|Horizontal/g, '').replace(/.+Gap/, 'gap');
  return style[axis] ?? style[shorthand] ?? BASE[shorthand] ?? 'unset';
}
