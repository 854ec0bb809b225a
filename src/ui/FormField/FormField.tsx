import { DynamicStyleSheet } from 'keelson/style';
import { useId } from 'react';
import { View } from 'react-native';

import { FieldLabel } from './FieldLabel';
import type { FormFieldProps } from './FormField.types';
import { useFieldMessages } from './useFieldMessages';

const useStyles = DynamicStyleSheet.create(({ metrics: { spacingV } }) => ({
  field: { gap: spacingV.xs + spacingV.xxs },
}));

export function FormField({ label, hint, error, id, children, style, ...rest }: FormFieldProps) {
  const styles = useStyles();
  const generatedId = useId();
  const { described, messages } = useFieldMessages({ label, hint, error });
  const control = { ...described, id: id ?? generatedId };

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
      {messages}
    </View>
  );
}
