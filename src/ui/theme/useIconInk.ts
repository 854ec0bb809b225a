import { useTheme } from 'keelson/style';

import { iconColors, type InkTone } from './ink';

/** A `color` for a drawing, and a `style` for the view around it. SVG views need a literal. */
export function useIconInk(tone: InkTone): { color: string; style?: object } {
  return { color: iconColors(useTheme())[tone] };
}
