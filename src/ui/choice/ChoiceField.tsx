import { DynamicStyleSheet } from 'keelson/style';
import { useId, type ReactNode } from 'react';
import { View } from 'react-native';

import { useAnnouncement } from '../accessibility/useAnnouncement';
import type { FieldControlProps, FieldText } from '../FormField/FormField.types';
import { Icon } from '../Icon';
import { Text } from '../Text';
import type { BoxProps } from '../theme/BoxProps';
import { TONE_ICONS } from '../theme/toneIcons';

export type ChoiceControlProps = Omit<FieldControlProps, 'id'>;

interface ChoiceFieldProps extends FieldText, BoxProps {
  hideLabel?: boolean;
  /** Shown across from the label. */
  valueText?: string;
  /** The control is made of rows, whose own padding spaces it from the words. */
  flush?: boolean;
  children: (control: ChoiceControlProps) => ReactNode;
}

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing, spacingV } }) => ({
  field: { variants: { flush: { true: {}, false: { gap: spacingV.xs + spacingV.xxs } } } },
  line: { flexDirection: 'row', gap: spacing.xs + spacing.xxs },
  words: { flex: 1 },
  errorIcon: { marginTop: spacingV.xxs },
}));

/** The words around a control that isn't typed in, and that may carry its label itself. */
export function ChoiceField({
  label,
  hint,
  error,
  hideLabel,
  valueText,
  flush = false,
  children,
  style,
  ...rest
}: ChoiceFieldProps) {
  const styles = useStyles({ flush });
  const errorId = useId();
  const hintId = useId();
  useAnnouncement(error ? `${label}: ${error}` : undefined);

  return (
    <View {...rest} style={[styles.field, style]}>
      {!hideLabel && (
        <View aria-hidden style={styles.line}>
          <Text variant="label" style={styles.words}>
            {label}
          </Text>
          {valueText ? (
            <Text variant="label" tone="secondary">
              {valueText}
            </Text>
          ) : null}
        </View>
      )}
      {children({
        'aria-label': label,
        'aria-describedby':
          [error && errorId, hint && hintId].filter(Boolean).join(' ') || undefined,
        'aria-invalid': error ? true : undefined,
        accessibilityHint: [error, hint].filter(Boolean).join(' ') || undefined,
      })}
      {error ? (
        <View style={styles.line}>
          <Icon icon={TONE_ICONS.error} size="sm" tone="error" style={styles.errorIcon} />
          <Text id={errorId} role="alert" variant="label" tone="error" style={styles.words}>
            {error}
          </Text>
        </View>
      ) : null}
      {hint ? (
        <Text id={hintId} variant="label" weight="regular" tone="secondary">
          {hint}
        </Text>
      ) : null}
    </View>
  );
}
