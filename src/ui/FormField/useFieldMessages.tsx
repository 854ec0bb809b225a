import { DynamicStyleSheet } from 'keelson/style';
import { useId } from 'react';
import { View } from 'react-native';

import { useAnnouncement } from '../accessibility/useAnnouncement';
import { Icon } from '../Icon';
import { Text } from '../Text';
import { TONE_ICONS } from '../theme/toneIcons';
import type { FieldControlProps, FieldText } from './FormField.types';

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing, spacingV } }) => ({
  error: { flexDirection: 'row', gap: spacing.xs + spacing.xxs },
  errorIcon: { marginTop: spacingV.xxs },
  errorText: { flex: 1 },
}));

/** A field's error and hint, and the props that tie its control to them. */
export function useFieldMessages({ label, hint, error }: FieldText) {
  const styles = useStyles();
  const errorId = useId();
  const hintId = useId();
  useAnnouncement(error ? `${label}: ${error}` : undefined);

  const described: Omit<FieldControlProps, 'id'> = {
    'aria-label': label,
    'aria-describedby': [error && errorId, hint && hintId].filter(Boolean).join(' ') || undefined,
    'aria-invalid': error ? true : undefined,
    // Native screen readers know neither of the two above.
    accessibilityHint: [error, hint].filter(Boolean).join(' ') || undefined,
  };

  const messages = (
    <>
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
    </>
  );
  return { described, messages };
}
