import type { FactName } from './Facts.types';
import { store } from './store';

export const isStandardTheme = (name: string) =>
  /^(light|dark|highContrast(Light|Dark))$/.test(name);

/** The answers that a fact with few answers can have. The first is a static page's. */
export function optionsOf(name: FactName): unknown[] {
  if (name === 'colorScheme') return ['light', 'dark'];
  if (name === 'contrast') return ['normal', 'high'];
  if (name !== 'theme') return [false, true];
  return ['system', ...Object.keys(store.config.themes).filter((key) => !isStandardTheme(key))];
}
