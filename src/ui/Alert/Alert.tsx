import { View } from 'react-native';

import { useAnnouncement } from '../accessibility/useAnnouncement';
import { Button } from '../Button';
import { Icon, type IconSource } from '../Icon';
import type { Action } from '../press/Target.types';
import { Text } from '../Text';
import type { BoxProps } from '../theme/BoxProps';
import type { Tone } from '../theme/scales';
import { inkOnTint } from '../theme/tint';
import { TONE_ICONS } from '../theme/toneIcons';
import { useStyles } from './Alert.styles';

export interface AlertProps extends BoxProps {
  /** Defaults to `info`. Screen readers announce `warning` and `error` at once. */
  tone?: Tone;
  title?: string;
  message: string;
  /** Replaces the tone's icon. */
  icon?: IconSource;
  /** A button under the message. */
  action?: Action;
}

export function Alert({ tone = 'info', title, message, icon, action, style, ...rest }: AlertProps) {
  const styles = useStyles({ tone });
  const urgent = tone === 'error' || tone === 'warning';
  useAnnouncement([title, message].filter(Boolean).join('. '));

  return (
    <View {...rest} style={[styles.alert, style]}>
      <Icon icon={icon ?? TONE_ICONS[tone]} tone={inkOnTint(tone)} />
      <View style={styles.body}>
        <View accessible role={urgent ? 'alert' : 'status'} style={styles.words}>
          {title ? (
            <Text variant="label" weight="semibold">
              {title}
            </Text>
          ) : null}
          <Text variant="label" weight="regular" tone={title ? 'secondary' : 'primary'}>
            {message}
          </Text>
        </View>
        {action && (
          <Button
            size="sm"
            variant="secondary"
            label={action.label}
            onPress={() => action.onPress()}
            style={styles.action}
          />
        )}
      </View>
    </View>
  );
}
