import type { Pins } from '../facts/Facts.types';
import { actual, allOf, explore } from './explore';
import type { PlainStyle } from './resolveStyle';
import { switchingValue } from './switching';

/**
 * One style for as many outcomes as possible. A value that is the same in all stays a literal, one
 * that the platform can switch by itself is left to it, and any other is today's, by subscription.
 */
export function compileStyle(resolve: () => PlainStyle, pins: Pins): PlainStyle {
  const outcomes = explore(resolve, pins);
  const styles = allOf(outcomes);
  // In an inline style react-native-web lets these override their sides, unless they come first.
  const shorthands = { inset: undefined, margin: undefined, padding: undefined };
  const compiled: PlainStyle = Object.assign(shorthands, ...styles);
  for (const property in compiled) {
    if (styles.every((style) => isSame(style[property], compiled[property]))) continue;
    compiled[property] = switchingValue(outcomes, property) ?? actual(outcomes)[property];
  }
  // A key with no value would hide an earlier style's when an array of styles is flattened.
  return Object.fromEntries(Object.entries(compiled).filter(([, value]) => value !== undefined));
}

export const isSame = (a: unknown, b: unknown) =>
  a === b || JSON.stringify(a) === JSON.stringify(b);
