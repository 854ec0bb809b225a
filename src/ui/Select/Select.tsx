import { DynamicStyleSheet } from 'keelson/style';
import ChevronDown from 'lucide-react-native/icons/chevron-down';
import { useState } from 'react';

import type { ChoiceOption, ChoiceProps } from '../choice/Choice.types';
import { ChoiceField } from '../choice/ChoiceField';
import { useFrameStyles } from '../field/useFrameStyles';
import { Icon } from '../Icon';
import { useT } from '../locales';
import { Dropdown } from '../overlay/Dropdown';
import { Target } from '../press/Target';
import { useControllable } from '../state/useControllable';
import { Text } from '../Text';
import { CONTROL_HEIGHT } from '../theme/scales';
import { part } from '../web/part';

export type SelectOption<Value extends string = string> = ChoiceOption<Value>;

export interface SelectProps<Value extends string = string> extends ChoiceProps<Value> {
  options: readonly SelectOption<Value>[];
  /** Shown while nothing is chosen. Defaults to "Choose…". */
  placeholder?: string;
  /** Defaults to `md`. */
  size?: 'md' | 'lg';
}

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing, spacingV } }) => ({
  control: {
    flexDirection: 'row',
    alignItems: 'center',
    gap: spacing.sm,
    paddingHorizontal: spacing.md,
    paddingVertical: spacingV.sm,
    variants: { size: { md: {}, lg: { minHeight: CONTROL_HEIGHT.lg } } },
  },
  value: { flexGrow: 1, flexShrink: 1 },
}));

export function Select<Value extends string>({
  options,
  value,
  defaultValue,
  onValueChange,
  placeholder,
  size = 'md',
  disabled,
  ref,
  testID,
  ...field
}: SelectProps<Value>) {
  const t = useT();
  const styles = useStyles({ size });
  const [hovered, setHovered] = useState(false);
  const restingState = hovered ? 'hovered' : 'idle';
  const { frame } = useFrameStyles({
    state: disabled ? 'disabled' : restingState,
    invalid: Boolean(field.error),
  });
  const [current, setCurrent] = useControllable<Value | null, Value>(
    value,
    defaultValue ?? null,
    onValueChange,
  );
  const chosen = options.find((option) => option.value === current);
  const text = chosen?.label ?? placeholder ?? t('choose');

  const items = options.map((option) => ({
    key: option.value,
    label: option.label,
    disabled: option.disabled,
    onPress() {
      if (option !== chosen) setCurrent(option.value);
    },
  }));

  return (
    <ChoiceField {...field}>
      {(control) => (
        <Dropdown
          kind="listbox"
          label={field.label}
          items={items}
          selectedKey={chosen?.value}
          accessibilityHint={control.accessibilityHint}
          disabled={disabled}
          testID={testID}
          trigger={(trigger) => (
            <Target
              {...control}
              {...trigger}
              {...part('target', 'field')}
              ref={ref}
              role="combobox"
              // The web reads a combobox's value from its text, and ignores this spelling.
              accessibilityValue={{ text }}
              disabled={disabled}
              onHoverIn={() => setHovered(true)}
              onHoverOut={() => setHovered(false)}
              style={[frame, styles.control]}
            >
              <Text tone={chosen ? 'primary' : 'muted'} style={styles.value}>
                {text}
              </Text>
              <Icon icon={ChevronDown} size="sm" tone="secondary" />
            </Target>
          )}
        />
      )}
    </ChoiceField>
  );
}
