import { DynamicStyleSheet } from 'keelson/style';
import { View } from 'react-native';

import { Text } from '../Text';
import type { BoxProps } from '../theme/BoxProps';
import { BORDER_WIDTH } from '../theme/scales';

export interface DividerProps extends BoxProps {
  /** Defaults to `horizontal`. */
  orientation?: 'horizontal' | 'vertical';
  /** A word in the middle of the line, such as "or". */
  label?: string;
}

const useStyles = DynamicStyleSheet.create(({ colors, metrics }) => ({
  // A border, since forced colours remove backgrounds.
  line: {
    borderColor: colors.border.subtle,
    variants: {
      orientation: {
        horizontal: { borderTopWidth: BORDER_WIDTH },
        vertical: { borderStartWidth: BORDER_WIDTH },
      },
    },
  },
  stretch: { alignSelf: 'stretch' },
  labelled: {
    alignItems: 'center',
    gap: metrics.spacing.md,
    variants: { orientation: { horizontal: { flexDirection: 'row' }, vertical: {} } },
  },
  half: { flexGrow: 1 },
  label: { flexShrink: 1 },
}));

export function Divider({ orientation = 'horizontal', label, style, ...rest }: DividerProps) {
  const styles = useStyles({ orientation });

  if (!label) {
    return (
      <View
        role="separator"
        aria-orientation={orientation}
        {...rest}
        style={[styles.stretch, styles.line, style]}
      />
    );
  }
  return (
    <View {...rest} style={[styles.stretch, styles.labelled, style]}>
      <View style={[styles.line, styles.half]} />
      <Text variant="label" weight="regular" tone="muted" style={styles.label}>
        {label}
      </Text>
      <View style={[styles.line, styles.half]} />
    </View>
  );
}
