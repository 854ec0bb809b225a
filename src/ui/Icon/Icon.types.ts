import type { ComponentType, Ref } from 'react';
import type { StyleProp, ViewInstance, ViewStyle } from 'react-native';

import type { InkTone } from '../theme/ink';

/** An icon component, such as the default export of `lucide-react-native/icons/search`. */
export type IconSource = ComponentType<{ size?: number; color?: string }>;

export interface IconProps {
  icon: IconSource;
  /** A step of the theme's `iconSize`. Defaults to `md`. */
  size?: 'xs' | 'sm' | 'md' | 'lg' | 'xl';
  /** Colour. Defaults to `primary`. */
  tone?: InkTone;
  /** What the icon means. Without one, screen readers skip it. */
  label?: string;
  /** Whether it flips in right-to-left languages. Arrows, chevrons and the like do by default. */
  mirror?: boolean;
  style?: StyleProp<ViewStyle>;
  testID?: string;
  ref?: Ref<ViewInstance>;
}
