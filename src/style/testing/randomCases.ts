import * as fc from 'fast-check';

/* Sheets are plain data here, so that one can go to a browser and to the reference alike. */

const oneOf = fc.constantFrom;
const some = (model) => fc.record(model, { requiredKeys: [] });

const size = oneOf(0, 3, 7.5, { token: 'gap' }, { rt: 'inset' }, { rt: 'wide' }, { argument: 1 });
const color = oneOf(
  '#ff0000',
  'rgba(0, 128, 0, 0.5)',
  { token: 'ink' },
  { token: 'paper' },
  { path: 'text.primary' },
  { dynamic: { light: '#0000ff', dark: 'paper', highContrastDark: '#00ffff' } },
  { rt: 'schemeColor' },
);

const VALUES = {
  color,
  backgroundColor: color,
  borderColor: color,
  shadowColor: color,
  outlineColor: color,
  padding: size,
  paddingTop: size,
  paddingStart: size,
  marginVertical: size,
  borderWidth: size,
  lineHeight: size,
  shadowOpacity: oneOf(0.5, 1),
  opacity: oneOf(0.25, 1),
  flex: oneOf(-1, 0, 2),
  zIndex: oneOf(1, 5),
  fontWeight: oneOf('bold', 300),
  fontFamily: oneOf('monospace', 'fantasy', { token: 'font' }),
  display: oneOf('none', 'flex'),
  flexDirection: oneOf('row', 'column-reverse'),
  textAlign: oneOf('center', 'end', 'left'),
  pointerEvents: oneOf('none', 'box-none', 'auto'),
  boxShadow: oneOf('0 1px 2px #000000', { token: 'shadow' }),
  transform: oneOf([], [{ scale: 2 }], [{ translateX: 4 }, { rotate: '90deg' }]),
};

const property = fc.oneof(
  ...Object.entries(VALUES).map(([name, value]) =>
    fc.tuple(
      fc.constant(name),
      fc.oneof(value, fc.record({ at: some({ xs: value, sm: value, md: value }) })),
    ),
  ),
);

const condition = oneOf(
  ['minWidth', 'md'],
  ['minWidth', 500.5],
  ['maxWidth', 'sm'],
  ['maxWidth', 768],
  ['minHeight', 600],
  ['maxHeight', 600],
  ['portrait'],
  ['landscape'],
  ['highContrast'],
  ['reducedMotion'],
);

function block(depth) {
  const properties = fc
    .array(property, { maxLength: 3 + depth * 2, size: 'max' })
    .map(Object.fromEntries);
  if (!depth) return fc.record({ properties });
  const inner = block(depth - 1);
  const wanted = some({ tone: oneOf('a', 'b', ['a', 'c']), on: fc.boolean(), level: oneOf(1, 2) });
  return fc.record({
    properties,
    useHelper: fc.boolean(),
    variants: some({
      tone: some({ a: inner, b: inner, default: inner }),
      on: some({ true: inner, false: inner }),
      level: some({ 1: inner, 2: inner }),
    }),
    compounds: fc.array(fc.tuple(wanted, inner), { maxLength: 2 }),
    conditions: fc.array(fc.tuple(condition, inner), { maxLength: 2 }),
  });
}

const choice = {
  colorScheme: oneOf('light', 'dark'),
  contrast: oneOf('normal', 'high'),
  theme: oneOf('sepia', 'midnight', 'highContrastDark'),
};
const rarely = (arbitrary) => fc.oneof(fc.constant({}), fc.constant({}), arbitrary);

const world = fc.record({
  system: fc.record({
    colorScheme: choice.colorScheme,
    contrast: choice.contrast,
    reducedMotion: fc.boolean(),
    width: oneOf(320, 399, 400, 500, 501, 767, 768, 1000),
    height: oneOf(400, 599, 600, 768),
  }),
  overrides: rarely(some({ ...choice, reducedMotion: fc.boolean() })),
  scope: rarely(some(choice)),
  inset: oneOf(0, 20),
  props: some({ tone: oneOf('a', 'b', 'c', 'other'), on: fc.boolean(), level: oneOf(1, 2) }),
  argument: oneOf(2, 9),
});

/** A style, and the worlds that one mounted component goes through with it. */
export const randomCase = fc.record({
  block: fc.oneof(block(0), block(1), block(2)),
  isFunction: fc.boolean(),
  worlds: fc.array(world, { minLength: 4, maxLength: 4 }),
});

export const SEED = 20_261_220;
