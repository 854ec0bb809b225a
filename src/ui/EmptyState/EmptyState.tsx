import { DynamicStyleSheet } from 'keelson/style';
import type { ReactElement } from 'react';
import { View } from 'react-native';

import { Button } from '../Button';
import { Icon, type IconSource } from '../Icon';
import type { Action } from '../press/Target.types';
import { Text, type TextProps } from '../Text';
import type { BoxProps } from '../theme/BoxProps';
import type { Tone } from '../theme/scales';
import { inkOnTint, tintVariants } from '../theme/tint';

export interface EmptyStateProps extends BoxProps {
  icon?: IconSource;
  title: string;
  message?: string;
  /** The way forward: a primary button, or an element of your own such as a link. */
  action?: Action | ReactElement;
  /** Colours the icon. Defaults to `neutral`. */
  tone?: Tone;
  /** The title's heading level. Defaults to 2. */
  level?: TextProps['level'];
}

const TEXT_WIDTH = 360;

const useStyles = DynamicStyleSheet.create((theme) => {
  const { spacing, spacingV, borderRadius } = theme.metrics;
  return {
    root: {
      flexGrow: 1,
      alignItems: 'center',
      justifyContent: 'center',
      gap: spacingV.lg,
      paddingHorizontal: spacing.lg,
      paddingVertical: spacingV.xxl,
    },
    tile: {
      padding: spacing.md,
      borderRadius: borderRadius.lg,
      variants: { tone: tintVariants(theme) },
    },
    words: { width: '100%', maxWidth: TEXT_WIDTH, gap: spacingV.xs },
    action: { maxWidth: '100%' },
  };
});

export function EmptyState({
  icon,
  title,
  message,
  action,
  tone = 'neutral',
  level = 2,
  style,
  ...rest
}: EmptyStateProps) {
  const styles = useStyles({ tone });

  return (
    <View {...rest} style={[styles.root, style]}>
      {icon && (
        <View style={styles.tile}>
          <Icon icon={icon} size="lg" tone={inkOnTint(tone)} />
        </View>
      )}
      <View style={styles.words}>
        <Text variant="subheading" level={level} align="center">
          {title}
        </Text>
        {message ? (
          <Text variant="label" weight="regular" tone="secondary" align="center">
            {message}
          </Text>
        ) : null}
      </View>
      {action && (
        <View style={styles.action}>
          {'onPress' in action ? (
            <Button label={action.label} onPress={() => action.onPress()} />
          ) : (
            action
          )}
        </View>
      )}
    </View>
  );
}
