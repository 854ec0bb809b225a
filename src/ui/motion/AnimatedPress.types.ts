import type { StyleProp, ViewStyle } from 'react-native';

export interface AnimatedPressOptions {
  /** How far the view shrinks while it is held. Defaults to 0.97. */
  scale?: number;
}

export interface AnimatedPress {
  /** For an `AnimatedView` inside the pressable, so that the touch target keeps its size. */
  style: StyleProp<ViewStyle>;
  onPressIn: () => void;
  onPressOut: () => void;
}
