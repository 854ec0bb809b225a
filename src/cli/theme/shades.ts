import { clampChroma, formatHex, oklch, rgb, wcagContrast } from 'culori';

/** A colour in OKLCH, where equal steps of lightness look equal and leave the hue alone. */
export interface Shade {
  l: number;
  c: number;
  h: number;
}

/** A contrast ratio to reach against each of some colours. */
export interface Requirement {
  against: string[];
  ratio: number;
}

const STEP = 0.002;

export function toShade(hex: string): Shade {
  const { l = 0, c = 0, h = 0 } = oklch(hex) ?? {};
  return { l, c, h };
}

/** Gives up chroma, never lightness or hue, where sRGB has no such colour. */
export function toHex({ l, c, h }: Shade): string {
  const lightness = Math.min(1, Math.max(0, l));
  return formatHex(clampChroma({ mode: 'oklch', l: lightness, c, h }, 'oklch'));
}

export function withAlpha(hex: string, alpha: number): string {
  const { r = 0, g = 0, b = 0 } = rgb(hex) ?? {};
  const channels = [r, g, b].map((channel) => Math.round(channel * 255));
  return `rgba(${channels.join(', ')}, ${alpha})`;
}

/**
 * The first colour from `start` towards black (-1) or white (1) that meets every requirement.
 * Each candidate is measured as a hex literal, so rounding can't take a pair under its ratio.
 */
export function nearestReadable(start: Shade, towards: -1 | 1, needs: Requirement[]): string {
  for (let l = start.l; ; l += towards * STEP) {
    const hex = toHex({ ...start, l });
    const readable = needs.every(({ against, ratio }) =>
      against.every((other) => wcagContrast(hex, other) >= ratio),
    );
    if (readable) return hex;
    if (towards === 1 ? l >= 1 : l <= 0) {
      throw new Error(`No shade of ${toHex(start)} reaches ${JSON.stringify(needs)}.`);
    }
  }
}
