import type { ToggleProps } from '../choice/Choice.types';
import { ChoiceField } from '../choice/ChoiceField';
import { ChoiceRow } from '../choice/ChoiceRow';
import { useControllable } from '../state/useControllable';
import { Lever } from './Lever';

export type SwitchProps = ToggleProps;

export function Switch({
  checked,
  defaultChecked = false,
  onCheckedChange,
  error,
  style,
  ...row
}: SwitchProps) {
  const [isChecked, setChecked] = useControllable(checked, defaultChecked, onCheckedChange);

  return (
    <ChoiceField label={row.label} error={error} hideLabel flush style={style}>
      {(control) => (
        <ChoiceRow
          {...row}
          {...control}
          role="switch"
          aria-checked={isChecked}
          onPress={() => setChecked(!isChecked)}
          markPosition="end"
          mark={(active) => <Lever on={isChecked} active={active} />}
        />
      )}
    </ChoiceField>
  );
}
