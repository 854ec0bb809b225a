import type { KitTheme } from './KitTheme';

/** Shadows for what rests on the page and for what floats above it. */
export function elevation({ colors: { shadow } }: KitTheme) {
  return {
    resting: `0 1px 2px ${shadow.soft}`,
    raised: `0 1px 2px ${shadow.soft}, 0 4px 16px ${shadow.soft}`,
    floating: `0 2px 6px ${shadow.soft}, 0 12px 32px ${shadow.strong}`,
  };
}
