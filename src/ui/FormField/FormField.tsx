import { DynamicStyleSheet } from 'keelson/style';
import { useId } from 'react';
import { View } from 'react-native';

import { useAnnouncement } from '../accessibility/useAnnouncement';
import { Text } from '../Text';
import { FieldLabel } from './FieldLabel';
import type { FieldControlProps, FormFieldProps } from './FormField.types';

const useStyles = DynamicStyleSheet.create(({ metrics: { spacingV } }) => ({
  field: { gap: spacingV.xs + spacingV.xxs },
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
        <Text id={errorId} role="alert" variant="label" tone="error">
          {error}
        </Text>
      ) : null}
      {hint ? (
        <Text id={hintId} variant="label" weight="regular" tone="secondary">
          {hint}
        </Text>
      ) : null}
    </View>
  );
}
