import { breakpoints, themes } from './themes';

/* The documented rules, applied one by one to one world. It shares no code with the engine. */

function lookOf({ system, overrides, scope }) {
  const look = { ...system, named: undefined };
  for (const choice of [overrides, scope]) {
    if (choice.colorScheme)
      Object.assign(look, { colorScheme: choice.colorScheme, named: undefined });
    if (choice.contrast) look.contrast = choice.contrast;
    if ('reducedMotion' in choice) look.reducedMotion = choice.reducedMotion;
    if (choice.theme === 'sepia') Object.assign(look, { named: 'sepia', colorScheme: 'light' });
    if (choice.theme === 'midnight')
      Object.assign(look, { named: 'midnight', colorScheme: 'dark' });
    if (choice.theme === 'highContrastDark') {
      Object.assign(look, { named: undefined, colorScheme: 'dark', contrast: 'high' });
    }
  }
  const strong = { light: 'highContrastLight', dark: 'highContrastDark' }[look.colorScheme];
  const standard = look.contrast === 'high' ? strong : look.colorScheme;
  return { ...look, standard, theme: themes[look.named ?? standard] };
}

function valueOf(value, look) {
  const { theme } = look;
  if (typeof value !== 'object' || Array.isArray(value)) return value;
  if (value.at) {
    let result;
    for (const name of ['xs', 'sm', 'md']) {
      if (name in value.at && look.width >= breakpoints[name])
        result = valueOf(value.at[name], look) ?? result;
    }
    return result;
  }
  if (value.dynamic) {
    const color = value.dynamic[look.standard] ?? value.dynamic[look.colorScheme];
    return color === 'paper' ? theme.colors.paper : color;
  }
  if (value.argument) return look.argument;
  return {
    'text.primary': theme.colors.text.primary,
    ink: theme.colors.text.primary,
    paper: theme.colors.paper,
    gap: theme.gap,
    font: theme.font,
    shadow: `0 2px 4px ${theme.colors.text.primary}`,
    inset: look.inset,
    wide: look.width >= 768 ? 30 : 1,
    schemeColor: look.colorScheme === 'dark' ? '#333333' : '#cccccc',
  }[value.path ?? value.token ?? value.rt];
}

function holds([helper, size], look) {
  const limit = breakpoints[size] ?? size;
  return {
    minWidth: look.width >= limit,
    maxWidth: look.width < limit,
    minHeight: look.height >= limit,
    maxHeight: look.height < limit,
    portrait: look.height >= look.width,
    landscape: look.height < look.width,
    highContrast: look.contrast === 'high',
    reducedMotion: look.reducedMotion,
  }[helper];
}

function apply(block, look, props, style) {
  if (!block) return;
  for (const [name, written] of Object.entries(block.properties)) {
    const value = valueOf(written, look);
    if (value !== undefined) style[name] = value;
  }
  for (const [prop, table] of Object.entries(block.variants ?? {})) {
    apply(table[props[prop]] ?? table.default, look, props, style);
  }
  for (const [wanted, inner] of block.compounds ?? []) {
    const matches = Object.keys(wanted).every((prop) =>
      [wanted[prop]].flat().includes(props[prop]),
    );
    if (matches) apply(inner, look, props, style);
  }
  for (const [condition, inner] of block.conditions ?? []) {
    if (holds(condition, look)) apply(inner, look, props, style);
  }
}

export function expectedStyle({ block, isFunction }, world) {
  const look = { ...lookOf(world), inset: world.inset, argument: isFunction ? world.argument : 1 };
  const style = {};
  apply(block, look, { on: false, ...world.props }, style);
  return style;
}
