import type { InkTone } from './ink';
import type { KitTheme } from './KitTheme';
import type { Tone } from './scales';

/** A `tone` variant table of soft backgrounds. */
export function tintVariants({ colors }: KitTheme) {
  return {
    neutral: { backgroundColor: colors.background.muted },
    brand: { backgroundColor: colors.brand.subtle },
    success: { backgroundColor: colors.state.successBackground },
    warning: { backgroundColor: colors.state.warningBackground },
    error: { backgroundColor: colors.state.errorBackground },
    info: { backgroundColor: colors.state.infoBackground },
  };
}

/** The ink that goes on a tone's tint. */
export function inkOnTint(tone: Tone): InkTone {
  return tone === 'neutral' ? 'secondary' : tone;
}
