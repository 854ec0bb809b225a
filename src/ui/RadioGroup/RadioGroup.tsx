import { useDirection } from 'keelson/i18n';
import { View } from 'react-native';

import type { ChoiceOption, ChoiceProps } from '../choice/Choice.types';
import { ChoiceField } from '../choice/ChoiceField';
import { ChoiceRow } from '../choice/ChoiceRow';
import { useMarkStyles } from '../choice/useMarkStyles';
import { useControllable } from '../state/useControllable';
import { keys, type KeyEvent } from '../web/keys';
import { moveFocus } from '../web/moveFocus';
import { part } from '../web/part';
import { tabStopProps } from '../web/tabStopProps';

export interface RadioOption<Value extends string = string> extends ChoiceOption<Value> {
  /** Help, shown under the option's label. */
  hint?: string;
}

export interface RadioGroupProps<Value extends string = string> extends ChoiceProps<Value> {
  options: readonly RadioOption<Value>[];
}

function Circle(look: { on: boolean; active: boolean; invalid: boolean }) {
  const styles = useMarkStyles({ ...look, shape: 'circle' });
  return (
    <View {...part('face')} style={styles.mark}>
      {look.on && <View {...part('ink')} style={styles.dot} />}
    </View>
  );
}

export function RadioGroup<Value extends string>({
  options,
  value,
  defaultValue,
  onValueChange,
  disabled,
  ...field
}: RadioGroupProps<Value>) {
  const direction = useDirection();
  const [current, setCurrent] = useControllable<Value | null, Value>(
    value,
    defaultValue ?? null,
    onValueChange,
  );
  const enabled = disabled ? [] : options.filter((option) => !option.disabled);
  const tabStop = enabled.find((option) => option.value === current) ?? enabled[0];

  function choose(option: RadioOption<Value> | undefined) {
    if (option && option.value !== current) setCurrent(option.value);
  }

  function handleKey(event: KeyEvent) {
    const index = moveFocus(event, '[role=radio]', direction);
    if (index !== undefined) choose(options[index]);
    return index !== undefined;
  }

  return (
    <ChoiceField {...field} flush>
      {(control) => (
        <View role="radiogroup" {...control} {...keys(handleKey)}>
          {options.map((option) => (
            <ChoiceRow
              key={option.value}
              role="radio"
              label={option.label}
              hint={option.hint}
              aria-checked={option.value === current}
              // Native screen readers skip the group, so each radio says what it belongs to.
              accessibilityHint={[field.label, field.error].filter(Boolean).join(': ')}
              {...tabStopProps(option === tabStop)}
              disabled={disabled || option.disabled}
              onPress={() => choose(option)}
              mark={(active) => (
                <Circle
                  on={option.value === current}
                  active={active}
                  invalid={Boolean(field.error)}
                />
              )}
            />
          ))}
        </View>
      )}
    </ChoiceField>
  );
}
