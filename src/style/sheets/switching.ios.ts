import { DynamicColorIOS } from 'react-native';

import type { FactName } from '../facts/Facts.types';
import type { Outcomes } from './explore';
import type { PlainStyle } from './resolveStyle';

// The app's scheme reaches the window's traits. Its contrast setting can't, so that subscribes.
export const canSwitch = (name: FactName): boolean => name === 'colorScheme';

export function switchingValue(outcomes: Outcomes<PlainStyle>, property: string): unknown {
  // Borders, outlines and shadows are drawn on layers, which don't follow the traits.
  if (!outcomes.fact || (property !== 'color' && property !== 'backgroundColor')) return undefined;
  const [light, dark] = outcomes.branches.map((branch) => !branch.fact && branch.value[property]);
  if (typeof light !== 'string' || typeof dark !== 'string') return undefined;
  return DynamicColorIOS({ light, dark });
}
