import { store } from '../facts/store';
import { unknownName } from './unknownName';

/** The keys of the objects that a property takes, where any other can only be a breakpoint. */
const OWN_KEYS: Record<string, RegExp> = {
  transform: /^(matrix(3d)?|perspective|(rotate|scale|skew|translate)([XYZ]|3d)?)$/,
  shadowOffset: /^(width|height)$/,
  textShadowOffset: /^(width|height)$/,
  boxShadow: /^(offset[XY]|color|blurRadius|spreadDistance|inset)$/,
};
const TAKES_OBJECTS =
  /^(filter|animation(Name|Keyframes)|fontVariation|(experimental_)?background(?!Color))/;
const NATIVE_COLOR_KEYS = ['semantic', 'dynamic', 'resource_paths', 'windowsbrush'];

function checkBreakpoint(name: string): void {
  const valid = Object.keys(store.config.breakpoints);
  if (!valid.includes(name)) throw unknownName('breakpoint', name, valid);
}

/** An object given for a property must be one that the property takes, or hold only breakpoints. */
export function checkObjectValue(property: string, keys: string[]): void {
  const hasBreakpoint = keys.some((key) => key in store.config.breakpoints);
  const isNativeColor = keys.some((key) => NATIVE_COLOR_KEYS.includes(key));
  const isOwn = TAKES_OBJECTS.test(property) || keys.some((key) => OWN_KEYS[property]?.test(key));
  if (hasBreakpoint || !(isNativeColor || isOwn)) keys.forEach(checkBreakpoint);
}

export function checkBoundary(side: 'w' | 'h', size: unknown): void {
  if (side === 'w' && typeof size === 'string') return checkBreakpoint(size);
  if (!Number.isFinite(size)) {
    const expected = side === 'w' ? 'a number or a breakpoint' : 'a number';
    throw new Error(`A size condition was given ${String(size)}. Pass ${expected}.`);
  }
}
