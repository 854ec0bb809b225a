import { store } from '../facts/store';
import { unknownName } from './unknownName';

const TAKES_OBJECTS =
  /^(transform|filter|boxShadow|(text)?shadowOffset|animation|transition|fontVariation|(experimental_)?background(?!Color))/i;
const NATIVE_COLOR_KEYS = ['semantic', 'dynamic', 'resource_paths', 'windowsbrush'];

export function checkBreakpoint(name: string): void {
  const valid = Object.keys(store.config.breakpoints);
  if (!valid.includes(name)) throw unknownName('breakpoint', name, valid);
}

/** An object given for a property must be one that the property takes, or hold only breakpoints. */
export function checkObjectValue(property: string, keys: string[]): void {
  const hasBreakpoint = keys.some((key) => key in store.config.breakpoints);
  const isNativeColor = keys.some((key) => NATIVE_COLOR_KEYS.includes(key));
  if (hasBreakpoint || !(isNativeColor || TAKES_OBJECTS.test(property))) {
    keys.forEach(checkBreakpoint);
  }
}

export function checkBoundary(side: 'w' | 'h', size: unknown): void {
  if (side === 'w' && typeof size === 'string') return checkBreakpoint(size);
  if (!Number.isFinite(size)) {
    const expected = side === 'w' ? 'a number or a breakpoint' : 'a number';
    throw new Error(`A size condition was given ${String(size)}. Pass ${expected}.`);
  }
}
