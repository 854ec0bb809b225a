import { useFormat } from 'keelson/i18n';
import { DynamicStyleSheet } from 'keelson/style';
import { View, type StyleProp, type ViewStyle } from 'react-native';

import { ChoiceField } from '../choice/ChoiceField';
import { AnimatedView } from '../motion/AnimatedView';
import { usePulse } from '../motion/usePulse';
import type { BoxProps } from '../theme/BoxProps';
import type { Size, Tone } from '../theme/scales';
import { part } from '../web/part';

export interface ProgressBarProps extends BoxProps {
  label: string;
  /** From 0 to `max`. Leave it out while the amount isn't known. */
  value?: number;
  /** Defaults to 1. */
  max?: number;
  /** The value as it is shown and spoken, such as "3 of 8". Defaults to a percentage. */
  valueText?: string;
  /** Keeps the label and the value for screen readers alone. */
  hideLabel?: boolean;
  /** Defaults to `brand`. */
  tone?: Tone;
  /** Defaults to `md`. */
  size?: Size;
}

const useStyles = DynamicStyleSheet.create(({ colors, metrics: { spacingV, borderRadius } }) => ({
  track: {
    flexDirection: 'row',
    overflow: 'hidden',
    borderRadius: borderRadius.full,
    backgroundColor: colors.border.subtle,
    variants: {
      size: {
        sm: { height: spacingV.xs },
        md: { height: spacingV.sm },
        lg: { height: spacingV.md },
      },
    },
  },
  fill: {
    borderRadius: borderRadius.full,
    variants: {
      tone: {
        neutral: { backgroundColor: colors.text.secondary },
        brand: { backgroundColor: colors.brand.primary },
        success: { backgroundColor: colors.state.success },
        warning: { backgroundColor: colors.state.warning },
        error: { backgroundColor: colors.state.error },
        info: { backgroundColor: colors.state.info },
      },
    },
  },
  // Away from both ends, so that when it is still it can't be read as an amount.
  unknown: { width: '40%', marginStart: '30%' },
}));

function UnknownAmount({ style }: { style: StyleProp<ViewStyle> }) {
  return <AnimatedView {...part('ink', 'sweep')} style={[style, usePulse()]} />;
}

export function ProgressBar({
  value,
  max = 1,
  valueText,
  tone = 'brand',
  size = 'md',
  ...field
}: ProgressBarProps) {
  const styles = useStyles({ tone, size });
  const format = useFormat();
  const known = value !== undefined;
  const share = Math.min(Math.max((value ?? 0) / max || 0, 0), 1);
  // Whole, as Android demands, and rounded down, so that 100% means done.
  const percent = Math.floor(Number((share * 100).toFixed(6)));
  const text =
    valueText ?? (known ? format.number(percent / 100, { style: 'percent' }) : undefined);
  const amount = known && { 'aria-valuemin': 0, 'aria-valuemax': 100, 'aria-valuenow': percent };

  return (
    <ChoiceField {...field} valueText={text}>
      {() => (
        <View
          accessible
          role="progressbar"
          aria-label={field.label}
          aria-valuetext={text}
          {...amount}
          {...part('outlined')}
          style={styles.track}
        >
          {known ? (
            <View {...part('ink', 'glide')} style={[styles.fill, { width: `${share * 100}%` }]} />
          ) : (
            <UnknownAmount style={[styles.fill, styles.unknown]} />
          )}
        </View>
      )}
    </ChoiceField>
  );
}
