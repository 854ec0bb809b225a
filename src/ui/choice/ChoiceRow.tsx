import { DynamicStyleSheet } from 'keelson/style';
import { use, useId, type ReactNode } from 'react';
import { View } from 'react-native';

import { FormContext } from '../Form/FormContext';
import { Target } from '../press/Target';
import type { PressProps } from '../press/Target.types';
import { Text } from '../Text';
import { keys, type KeyEvent } from '../web/keys';
import { part } from '../web/part';

interface ChoiceRowProps extends PressProps {
  label: string;
  hideLabel?: boolean;
  hint?: string;
  /** The ids of further text that describes it. */
  'aria-describedby'?: string;
  onPress: () => void;
  /** Draws the box, circle or switch. `active` is true while the row is hovered or pressed. */
  mark: (active: boolean) => ReactNode;
  markPosition?: 'start' | 'end';
}

const useStyles = DynamicStyleSheet.create(({ fonts, metrics: { spacing, spacingV } }) => ({
  row: {
    flexDirection: 'row',
    alignItems: 'flex-start',
    justifyContent: 'center',
    gap: spacing.md,
    paddingVertical: spacingV.sm + spacingV.xxs,
    variants: {
      markPosition: { start: {}, end: { flexDirection: 'row-reverse', alignItems: 'center' } },
      hideLabel: { true: { alignSelf: 'flex-start' } },
    },
  },
  // As tall as the label's first line, to sit level with it.
  mark: { minHeight: Math.round(fonts.size.md * 1.5), justifyContent: 'center' },
  words: { flex: 1 },
}));

/** A mark and its words, as one target. */
export function ChoiceRow({
  label,
  hideLabel = false,
  hint,
  mark,
  markPosition = 'start',
  ...rest
}: ChoiceRowProps) {
  const styles = useStyles({ markPosition, hideLabel });
  const form = use(FormContext);
  const hintId = useId();
  const describedBy = [rest['aria-describedby'], hint && !hideLabel && hintId].filter(Boolean);

  // As the browser's own inputs do: Space chooses, and Enter submits.
  function handleKey({ key, repeat }: KeyEvent) {
    const action = key === ' ' ? rest.onPress : key === 'Enter' && form?.submit;
    if (action && !repeat && !rest.disabled) action();
    return Boolean(action);
  }

  return (
    <Target
      {...rest}
      {...part('face-target')}
      {...keys(handleKey)}
      aria-label={label}
      aria-describedby={describedBy.join(' ') || undefined}
      accessibilityHint={[rest.accessibilityHint, hint].filter(Boolean).join(' ') || undefined}
      style={styles.row}
    >
      {({ hovered, pressed }) => (
        <>
          <View aria-hidden style={styles.mark}>
            {mark(!rest.disabled && (hovered || pressed))}
          </View>
          {!hideLabel && (
            <View style={styles.words}>
              <Text>{label}</Text>
              {hint ? (
                <Text id={hintId} variant="label" weight="regular" tone="secondary">
                  {hint}
                </Text>
              ) : null}
            </View>
          )}
        </>
      )}
    </Target>
  );
}
