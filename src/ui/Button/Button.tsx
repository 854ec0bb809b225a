import { View } from 'react-native';

import { useSubmitButton } from '../Form/useSubmitButton';
import { Icon } from '../Icon';
import { Spinner } from '../Loading/Spinner';
import { FaceTarget } from '../press/FaceTarget';
import { Text } from '../Text';
import { useStyles } from './Button.styles';
import type { ButtonProps } from './Button.types';
import { BUTTON_INK, useButtonLook } from './buttonLook';

export function Button({
  label,
  variant = 'primary',
  size = 'md',
  icon,
  iconPosition = 'start',
  loading = false,
  fullWidth = false,
  submit = false,
  style,
  onPress,
  ref,
  ...rest
}: ButtonProps) {
  const styles = useStyles({ size, fullWidth, iconPosition, loading });
  const look = useButtonLook({ variant });
  const press = useSubmitButton({ submit, blocked: loading || !!rest.disabled, onPress, ref });
  const ink = BUTTON_INK[variant];
  const large = size === 'lg';

  return (
    <FaceTarget
      // TalkBack skips text that the spinner has made invisible.
      aria-label={loading ? label : undefined}
      {...rest}
      {...press}
      aria-busy={loading || undefined}
      style={[styles.target, style]}
      faceStyle={[styles.face, look.face]}
      hoveredStyle={look.hovered}
      pressedStyle={look.pressed}
    >
      <View style={styles.content}>
        {icon && <Icon icon={icon} size={large ? 'md' : 'sm'} tone={ink} />}
        <Text
          variant={large ? 'body' : 'label'}
          weight="semibold"
          tone={ink}
          align="center"
          style={styles.label}
        >
          {label}
        </Text>
      </View>
      {loading && <Spinner tone={ink} style={styles.spinner} />}
    </FaceTarget>
  );
}
