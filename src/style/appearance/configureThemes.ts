import { checkConfig } from '../checks/checkConfig';
import { DEFAULT_CONFIG, store } from '../facts/store';
import { applyOverrides } from './Appearance';
import type { ThemeConfig } from './Theme.types';

/** Sets the app's themes and breakpoints. Call it before the first render. */
export function configureThemes({
  themes,
  breakpoints = DEFAULT_CONFIG.breakpoints,
}: Pick<ThemeConfig, 'themes'> & Partial<ThemeConfig>): void {
  if (process.env.NODE_ENV !== 'production') checkConfig({ themes, breakpoints });
  store.config = { themes, breakpoints };
  applyOverrides(store.overrides);
}
