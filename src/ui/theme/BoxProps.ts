import type { Ref } from 'react';
import type { StyleProp, ViewInstance, ViewStyle } from 'react-native';

/** What every component passes to its outermost view. */
export interface BoxProps {
  style?: StyleProp<ViewStyle>;
  testID?: string;
  ref?: Ref<ViewInstance>;
}
