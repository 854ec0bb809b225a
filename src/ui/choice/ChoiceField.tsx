import { DynamicStyleSheet } from 'keelson/style';
import type { ReactNode } from 'react';
import { View } from 'react-native';

import type { FieldControlProps, FieldText } from '../FormField/FormField.types';
import { useFieldMessages } from '../FormField/useFieldMessages';
import { Text } from '../Text';
import type { BoxProps } from '../theme/BoxProps';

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
  const { described, messages } = useFieldMessages({ label, hint, error });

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
      {children(described)}
      {messages}
    </View>
  );
}
