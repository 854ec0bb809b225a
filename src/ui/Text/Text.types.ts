import type { Ref } from 'react';
import type { TextInstance, TextProps as NativeTextProps } from 'react-native';

import type { InkTone } from '../theme/ink';

export interface TextProps extends NativeTextProps {
  /** Size and weight. Defaults to `body`; nested text inherits. */
  variant?: 'display' | 'title' | 'heading' | 'subheading' | 'body' | 'label' | 'caption';
  /** Colour. Defaults to `primary`; nested text inherits. */
  tone?: InkTone;
  /** Overrides the variant's weight. */
  weight?: 'regular' | 'medium' | 'semibold' | 'bold';
  /** `start` and `end` follow the app's direction, whatever script the text is in. */
  align?: 'start' | 'center' | 'end';
  /** Makes it a heading of this level. The look comes from `variant` alone. */
  level?: 1 | 2 | 3 | 4 | 5 | 6;
  ref?: Ref<TextInstance>;
}
