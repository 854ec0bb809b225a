import { DynamicStyleSheet } from 'keelson/style';

import { colorVariants, iconColors, type InkTone } from './ink';

const useStyles = DynamicStyleSheet.create((theme) => ({
  ink: { variants: { tone: colorVariants(iconColors(theme)) } },
}));

/** An inherited colour follows a scheme switch and forced colours with no render. */
export function useIconInk(tone: InkTone): { color: string; style?: object } {
  return { color: 'currentColor', style: useStyles({ tone }).ink };
}
