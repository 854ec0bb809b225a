import type { Scheme } from './schemes.ts';
import { nearestReadable, toShade, type Shade } from './shades.ts';

// WCAG 2 flatters dark text on a mid-tone: at exactly 4.5:1 a button's label looks muddy.
const DARK_LABEL_RATIO = 5.5;

/** A black brand turns white in the dark, and the reverse: the nearest grey would look disabled. */
export function brandIn(scheme: Scheme, brand: Shade): Shade {
  if (brand.c >= 0.02) return brand;
  if (scheme.dark && brand.l < 0.35) return { ...brand, l: 0.95 };
  if (!scheme.dark && brand.l > 0.9) return { ...brand, l: 0.24 };
  return brand;
}

/** The brand's solid fills. Each carries `label` and stands out from all of `backgrounds`. */
export function brandFills(scheme: Scheme, brand: Shade, label: string, backgrounds: string[]) {
  const away = scheme.dark ? 1 : -1;
  const labelRatio = Math.max(scheme.textRatio, scheme.dark ? DARK_LABEL_RATIO : 0);
  const fill = (shade: Shade) =>
    nearestReadable(shade, away, [
      { against: [label], ratio: labelRatio },
      { against: backgrounds, ratio: scheme.outlineRatio },
    ]);

  const primary = fill(brand);
  const base = toShade(primary);
  // Close to black or white there is no room to go further, so the states step back instead.
  const hasRoom = scheme.dark ? base.l < 0.88 : base.l > 0.3;
  const step = (hasRoom ? away : -away) * 0.045;
  // Below this lightness, neighbouring shades look the same on a screen.
  const from = Math.max(base.l, 0.22);
  return {
    primary,
    hover: fill({ ...base, l: from + step }),
    pressed: fill({ ...base, l: from + 2 * step }),
    gradientEnd: fill({ ...base, l: from + step, h: base.h + 25 }),
  };
}
