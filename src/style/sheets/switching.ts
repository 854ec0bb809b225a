import type { FactName } from '../facts/Facts.types';
import type { Outcomes } from './explore';
import type { PlainStyle } from './resolveStyle';

/** Whether the platform can follow this fact with no render. Android can follow none. */
export const canSwitch: (name: FactName) => boolean = () => false;

/** One value that is right in every outcome, or `undefined` where the platform has none. */
export const switchingValue: (outcomes: Outcomes<PlainStyle>, property: string) => unknown = () =>
  undefined;
