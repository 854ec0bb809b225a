import type { OpaqueColorValue } from 'react-native';

import type { ByAppearance } from '../appearance/hooks';
import type { Theme } from '../appearance/Theme.types';

declare const brand: unique symbol;

/** A colour that is chosen where it is used: in a sheet, or by `useDynamicColor`. */
export interface DynamicColorValue {
  readonly [brand]: true;
}

type AnyColor = string | OpaqueColorValue | DynamicColorValue;

type PathsIn<T, Leaf> = {
  [Key in keyof T & (string | number)]: T[Key] extends Leaf
    ? `${Key}`
    : T[Key] extends AnyColor | ((...args: never[]) => unknown)
      ? never
      : T[Key] extends object
        ? `${Key}.${PathsIn<T[Key], Leaf>}`
        : never;
}[keyof T & (string | number)];

/** The paths to a theme's colours, from `theme.colors` when there is one. */
export type PathsOf<T, Leaf = AnyColor> = [keyof T] extends [never]
  ? string
  : PathsIn<T extends { colors: infer Colors } ? Colors : T, Leaf>;

/** A path such as `'text.primary'`. */
export type ColorPath = PathsOf<Theme>;

export type ColorChoices<Path = ColorPath> = ByAppearance<
  Path | (string & {}) | OpaqueColorValue | DynamicColorValue
>;

/** A theme path, a colour for each scheme, or a dynamic or platform colour. */
export type ColorInput<Path = ColorPath> =
  Path | ColorChoices<Path> | DynamicColorValue | OpaqueColorValue;

/** Text with a dot and no bracket can only be meant as a path. */
export type CheckedChoices<Input, Path = ColorPath> =
  Input extends ByAppearance<unknown>
    ? {
        [Key in keyof Input]: Key extends keyof ByAppearance<unknown>
          ? Input[Key] extends `${string}(${string}`
            ? unknown
            : Input[Key] extends `${string}.${string}`
              ? Path
              : unknown
          : never;
      }
    : unknown;
