import { DynamicStyleSheet } from 'keelson/style';
import { View } from 'react-native';

import { Icon, type IconSource } from '../Icon';
import { Text } from '../Text';
import type { BoxProps } from '../theme/BoxProps';
import { BORDER_WIDTH, type Size, type Tone } from '../theme/scales';
import { inkOnTint, tintVariants } from '../theme/tint';

export interface BadgeProps extends BoxProps {
  label: string;
  /** Defaults to `neutral`. */
  tone?: Tone;
  /** Defaults to `md`. */
  size?: Size;
  icon?: IconSource;
}

const useStyles = DynamicStyleSheet.create((theme) => {
  const { spacing, spacingV, borderRadius } = theme.metrics;
  return {
    badge: {
      alignSelf: 'flex-start',
      maxWidth: '100%',
      flexDirection: 'row',
      alignItems: 'center',
      gap: spacing.xs,
      borderRadius: borderRadius.full,
      borderWidth: BORDER_WIDTH,
      borderColor: 'transparent',
      variants: {
        tone: tintVariants(theme),
        size: {
          sm: { paddingHorizontal: spacing.xs + spacing.xxs },
          md: { paddingHorizontal: spacing.sm, paddingVertical: spacingV.xxs },
          lg: { paddingHorizontal: spacing.md, paddingVertical: spacingV.xs },
        },
      },
    },
    label: { flexShrink: 1 },
  };
});

export function Badge({ label, tone = 'neutral', size = 'md', icon, style, ...rest }: BadgeProps) {
  const styles = useStyles({ tone, size });
  const ink = inkOnTint(tone);

  return (
    <View {...rest} style={[styles.badge, style]}>
      {icon && <Icon icon={icon} size="xs" tone={ink} />}
      <Text
        variant={size === 'lg' ? 'label' : 'caption'}
        weight="medium"
        tone={ink}
        style={styles.label}
      >
        {label}
      </Text>
    </View>
  );
}
