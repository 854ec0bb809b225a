import X from 'lucide-react-native/icons/x';
import { View } from 'react-native';

import { useAnnouncement } from '../accessibility/useAnnouncement';
import { Icon } from '../Icon';
import { useT } from '../locales';
import { Target } from '../press/Target';
import { Text } from '../Text';
import type { BoxProps } from '../theme/BoxProps';
import { TONE_ICONS } from '../theme/toneIcons';
import { part } from '../web/part';
import type { SnackbarOptions } from './snackbarStore';
import { useStyles } from './Snackbar.styles';
import { useAutoDismiss } from './useAutoDismiss';
import { useFocusReturn } from './useFocusReturn';

export interface SnackbarProps extends SnackbarOptions, BoxProps {
  /** Called when its time is up or either button is pressed. */
  onDismiss: () => void;
}

const READING_MS = 5000;
const DECIDING_MS = 10_000;

/** The bar itself. Most apps call `snackbar.show`, which places one. */
export function Snackbar({
  message,
  tone = 'neutral',
  action,
  duration = action ? DECIDING_MS : READING_MS,
  onDismiss,
  style,
  ...rest
}: SnackbarProps) {
  const t = useT();
  const styles = useStyles();
  const pausing = useAutoDismiss(duration, onDismiss);
  const focus = useFocusReturn();
  const button = {
    style: styles.button,
    hoveredStyle: styles.hovered,
    pressedStyle: styles.pressed,
  };
  useAnnouncement(message);

  function handleFocus(event: unknown) {
    pausing.onFocus();
    focus.remember(event);
  }

  function dismiss() {
    focus.restore();
    onDismiss();
  }

  function act() {
    dismiss();
    action?.onPress();
  }

  return (
    <View
      {...rest}
      {...pausing}
      onFocus={handleFocus}
      {...part('rise')}
      style={[styles.bar, style]}
    >
      {tone !== 'neutral' && <Icon icon={TONE_ICONS[tone]} tone="inverse" style={styles.icon} />}
      <Text variant="label" tone="inverse" style={styles.message}>
        {message}
      </Text>
      {action && (
        <Target {...button} onPress={act}>
          <Text
            variant="label"
            weight="semibold"
            tone="inverse"
            align="center"
            style={styles.action}
          >
            {action.label}
          </Text>
        </Target>
      )}
      <Target {...button} aria-label={t('dismiss')} onPress={dismiss}>
        <Icon icon={X} size="sm" tone="inverse" />
      </Target>
    </View>
  );
}
