import type { BoxShadowValue, ImageStyle, TextStyle, ViewStyle } from 'react-native';

import type { Breakpoint } from '../appearance/Theme.types';
import type { DynamicColorValue } from '../colors/Color.types';

export type NativeStyle = ViewStyle &
  Omit<TextStyle, keyof ViewStyle> &
  Omit<ImageStyle, keyof TextStyle>;

/** What react-native-web adds. Native platforms ignore these. */
interface WebStyle {
  animationDelay: string;
  animationDirection: string;
  animationDuration: string;
  animationFillMode: string;
  animationIterationCount: number | 'infinite';
  animationKeyframes: string | object;
  animationPlayState: string;
  animationTimingFunction: string;
  backdropFilter: string;
  backgroundImage: string;
  caretColor: string;
  cursor: string;
  display: 'block' | 'grid' | 'inline' | 'inline-flex';
  forcedColorAdjust: 'auto' | 'none';
  gridColumn: string;
  gridRow: string;
  gridTemplateColumns: string;
  gridTemplateRows: string;
  outlineStyle: 'none' | 'auto';
  overflowWrap: 'normal' | 'anywhere' | 'break-word';
  overflowX: 'auto' | 'clip' | 'hidden' | 'scroll' | 'visible';
  overflowY: 'auto' | 'clip' | 'hidden' | 'scroll' | 'visible';
  overscrollBehavior: 'auto' | 'contain' | 'none';
  position: 'fixed' | 'sticky';
  scrollbarWidth: 'auto' | 'none' | 'thin';
  textAlign: 'start' | 'end';
  textOverflow: 'clip' | 'ellipsis';
  touchAction: string;
  transitionDelay: string;
  transitionDuration: string;
  transitionProperty: string;
  transitionTimingFunction: string;
  userSelect: 'all' | 'auto' | 'contain' | 'none' | 'text';
  visibility: 'hidden' | 'visible';
  whiteSpace: 'normal' | 'nowrap' | 'pre' | 'pre-line' | 'pre-wrap';
  willChange: string;
  wordBreak: 'normal' | 'break-all' | 'break-word' | 'keep-all';
}

export type Property = keyof NativeStyle | keyof WebStyle;

type Adaptive<Key, Value> = Key extends 'color'
  ? Value | DynamicColorValue | ByBreakpoint<Value | DynamicColorValue>
  : Value | ByBreakpoint<Value>;

type AdaptiveParts<T> = { readonly [Key in keyof T]: Adaptive<Key, T[Key]> };
type TransformStep = Exclude<NativeStyle['transform'], string | undefined>[number];

/** Values whose parts may each differ by breakpoint, or be a dynamic colour. */
interface Composites {
  transform: readonly AdaptiveParts<TransformStep>[];
  boxShadow: readonly AdaptiveParts<BoxShadowValue>[];
  shadowOffset: AdaptiveParts<{ width: number; height: number }>;
  textShadowOffset: AdaptiveParts<{ width: number; height: number }>;
}

export type ValueOf<P> =
  | (P extends keyof Composites ? Composites[P] : never)
  | (P extends keyof NativeStyle ? NativeStyle[P] : never)
  | (P extends keyof WebStyle ? WebStyle[P] : never)
  | (P extends 'color' | `${string}Color` ? DynamicColorValue : never);

// Without `object`, any string or number would pass for one that names no breakpoint.
type ByBreakpoint<Value> = object & { readonly [Name in Breakpoint]?: Value };

export type Properties = {
  readonly [P in Property]?: ValueOf<P> | ByBreakpoint<ValueOf<P>>;
};
