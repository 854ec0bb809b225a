import { DynamicStyleSheet } from 'keelson/style';
import { useId } from 'react';
import { View } from 'react-native';

import { useAnnouncement } from '../accessibility/useAnnouncement';
import { Icon } from '../Icon';
import { Text } from '../Text';
import { TONE_ICONS } from '../theme/toneIcons';
import { FieldLabel } from './FieldLabel';
import type { FieldControlProps, FormFieldProps } from './FormField.types';

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing, spacingV } }) => ({
  field: { gap: spacingV.xs + spacingV.xxs },
  error: { flexDirection: 'row', gap: spacing.xs + spacing.xxs },
  errorIcon: { marginTop: spacingV.xxs },
  errorText: { flex: 1 },
}));

export function FormField({ label, hint, error, id, children, style, ...rest }: FormFieldProps) {
  const styles = useStyles();
  const generatedId = useId();
  const errorId = `${generatedId}-error`;
  const hintId = `${generatedId}-hint`;
  useAnnouncement(error ? `${label}: ${error}` : undefined);

  const control: FieldControlProps = {
    id: id ?? generatedId,
    'aria-label': label,
    'aria-describedby': [error && errorId, hint && hintId].filter(Boolean).join(' ') || undefined,
    'aria-invalid': error ? true : undefined,
    // Native screen readers know neither of the two above.
    accessibilityHint: [error, hint].filter(Boolean).join(' ') || undefined,
  };

  return (
    <View {...rest} style={[styles.field, style]}>
      <FieldLabel controlId={control.id}>{label}</FieldLabel>
      {typeof children === 'function' ? (
        children(control)
      ) : (
        <View role="group" aria-label={label} aria-describedby={control['aria-describedby']}>
          {children}
        </View>
      )}
      {error ? (
        <View style={styles.error}>
          <Icon icon={TONE_ICONS.error} size="sm" tone="error" style={styles.errorIcon} />
          <Text id={errorId} role="alert" variant="label" tone="error" style={styles.errorText}>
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
