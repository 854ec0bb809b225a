import { brandFills, brandIn } from './brandFills.ts';
import type { Scheme } from './schemes.ts';
import { nearestReadable, toHex, toShade, withAlpha, type Shade } from './shades.ts';

const TONES = {
  success: { c: 0.15, h: 152 },
  warning: { c: 0.15, h: 65 },
  error: { c: 0.2, h: 25 },
  info: { c: 0.15, h: 250 },
};

function mapValues<Key extends string, From, To>(
  record: Record<Key, From>,
  change: (value: From) => To,
) {
  const entries = Object.entries<From>(record).map(([key, value]) => [key, change(value)]);
  return Object.fromEntries(entries) as Record<Key, To>;
}

/** One scheme's `colors`. Backgrounds come first, and all that is drawn on them moves to suit. */
export function schemeColors(scheme: Scheme, brandHex: string) {
  const { dark, textRatio, outlineRatio } = scheme;
  const brand = brandIn(scheme, toShade(brandHex));
  const vividness = Math.min(1, brand.c / 0.12);

  // The same chroma is far more visible near white than in the mid-tones.
  const grey = (l: number): Shade => {
    const chroma = l > 0.9 ? (1 - l) * 0.1 + 0.001 : Math.min(0.018, l * 0.045);
    return { l, c: l === 1 ? 0 : chroma * vividness, h: brand.h };
  };
  const tint = (h: number, strength = 1) =>
    toHex({ l: scheme.tint, c: (dark ? 0.05 : 0.026) * strength, h });

  const background = mapValues(scheme.background, (l) => toHex(grey(l)));
  const subtle = tint(brand.h, vividness);
  const toneBackground = mapValues(TONES, ({ h }) => tint(h));
  const { inverse, ...layers } = background;
  const backgrounds = [...Object.values(layers), subtle, ...Object.values(toneBackground)];

  const readable = (shade: Shade, ratio: number) =>
    nearestReadable(shade, dark ? 1 : -1, [{ against: backgrounds, ratio }]);
  const text = mapValues(scheme.text, (l) => readable(grey(l), textRatio));
  const tone = mapValues(TONES, (hue) => readable({ ...hue, l: scheme.tone }, textRatio));

  // The far end of the backgrounds: what reads on all of them can carry this as its label.
  const onFill = dark ? background.app : background.surface;
  const fills = brandFills(scheme, brand, onFill, backgrounds);
  const brandText = readable(toShade(fills.primary), textRatio);
  const shadow = dark ? '#000000' : toHex(grey(0.2));

  return {
    brand: { primary: fills.primary, hover: fills.hover, pressed: fills.pressed, subtle },
    background,
    text: { ...text, brand: brandText, onBrand: onFill, onState: onFill, inverse: onFill },
    border: {
      subtle: toHex(grey(scheme.divider)),
      control: readable(grey(dark ? 0.5 : 0.7), outlineRatio),
      focus: fills.primary,
    },
    icon: { primary: text.primary, secondary: text.muted, brand: brandText },
    state: {
      success: tone.success,
      successBackground: toneBackground.success,
      warning: tone.warning,
      warningBackground: toneBackground.warning,
      error: tone.error,
      errorBackground: toneBackground.error,
      info: tone.info,
      infoBackground: toneBackground.info,
    },
    overlay: { backdrop: withAlpha(shadow, dark ? 0.64 : 0.45) },
    gradient: { start: fills.primary, end: fills.gradientEnd },
    shadow: {
      soft: withAlpha(shadow, dark ? 0.32 : 0.06),
      strong: withAlpha(shadow, dark ? 0.56 : 0.16),
    },
  };
}
