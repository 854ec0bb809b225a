import type { StyleProp, ViewStyle } from 'react-native';

import type { BareInputProps } from '../field/BareInput';
import type { FieldText } from '../FormField/FormField.types';

export interface CodeInputProps
  extends
    FieldText,
    Omit<BareInputProps, 'children' | 'maxLength' | 'multiline' | 'placeholder' | 'style'> {
  /** How many digits the code has. Defaults to 6. */
  length?: number;
  /** Called with the code, in ASCII digits, each time it becomes whole. */
  onComplete?: (code: string) => void;
  /** For the outermost view. */
  style?: StyleProp<ViewStyle>;
}
