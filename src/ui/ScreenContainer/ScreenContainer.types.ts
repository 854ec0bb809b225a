import type { ReactNode } from 'react';
import type { ScrollViewProps, StyleProp, ViewStyle } from 'react-native';

import type { BoxProps } from '../theme/BoxProps';

export interface ScreenContainerProps extends BoxProps, Pick<ScrollViewProps, 'refreshControl'> {
  /** Defaults to true. Turn it off around a list, which scrolls by itself. */
  scroll?: boolean;
  /** The content's greatest width: 400, 720 or 1,120 points. Defaults to `readable`. */
  width?: 'narrow' | 'readable' | 'wide';
  /** Centres the content vertically when it is shorter than the screen. */
  centered?: boolean;
  /** Whether there is a margin around the content. Defaults to true. */
  padded?: boolean;
  /** The safe areas to keep clear. Defaults to all; leave out those that a header or bar covers. */
  edges?: readonly ('top' | 'bottom' | 'left' | 'right')[];
  /** For the column that holds the children. */
  contentStyle?: StyleProp<ViewStyle>;
  children?: ReactNode;
}
