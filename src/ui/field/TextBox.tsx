import type { ReactNode } from 'react';
import { View, type StyleProp, type TextStyle, type ViewStyle } from 'react-native';

import { Icon, type IconSource } from '../Icon';
import type { Size } from '../theme/scales';
import { part } from '../web/part';
import { BareInput, type BareInputProps } from './BareInput';
import { useStyles } from './TextBox.styles';
import { useFieldState } from './useFieldState';
import { useFrameStyles } from './useFrameStyles';

export interface TextBoxProps extends Omit<BareInputProps, 'style' | 'children'> {
  /** Defaults to `md`. An input is its own touch target, so there is no `sm`. */
  size?: Exclude<Size, 'sm'>;
  /** Drawn before the text. */
  icon?: IconSource;
  /** Drawn after the text, such as a small `IconButton`. */
  trailing?: ReactNode;
  /** For the outermost view. */
  style?: StyleProp<ViewStyle>;
  /** For the text input itself. */
  inputStyle?: StyleProp<TextStyle>;
}

/** A text input in its frame, with no label. */
export function TextBox({
  size = 'md',
  icon,
  trailing,
  invalid,
  style,
  inputStyle,
  ...rest
}: TextBoxProps & { invalid?: boolean }) {
  const { state, frameProps, inputProps } = useFieldState(rest);
  const { frame } = useFrameStyles({ state, invalid });
  const styles = useStyles({ size, afterIcon: !!icon, multiline: !!rest.multiline });

  return (
    <View {...frameProps} {...part('field')} style={[frame, styles.row, style]}>
      {icon && <Icon icon={icon} size="sm" tone="secondary" style={styles.icon} />}
      <BareInput
        placeholderTextColor={styles.placeholder.color}
        {...rest}
        {...inputProps}
        style={[styles.input, inputStyle]}
      />
      {trailing ? <View style={styles.trailing}>{trailing}</View> : null}
    </View>
  );
}
