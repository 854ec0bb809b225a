import type { ReactNode } from 'react';
import type { StyleProp, ViewStyle } from 'react-native';

export interface LanguageProviderProps {
  children?: ReactNode;
  /** Added to the wrapping view, which fills its parent. */
  style?: StyleProp<ViewStyle>;
}
