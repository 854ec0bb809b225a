import Check from 'lucide-react-native/icons/check';
import Minus from 'lucide-react-native/icons/minus';
import { View } from 'react-native';

import type { ToggleProps } from '../choice/Choice.types';
import { ChoiceField } from '../choice/ChoiceField';
import { ChoiceRow } from '../choice/ChoiceRow';
import { useMarkStyles } from '../choice/useMarkStyles';
import { Icon } from '../Icon';
import { useControllable } from '../state/useControllable';
import { part } from '../web/part';

export interface CheckboxProps extends ToggleProps {
  /** Shows that only some of what it stands for is checked. A press then checks it. */
  indeterminate?: boolean;
}

function Box({ state, ...look }: { state: boolean | 'mixed'; active: boolean; invalid: boolean }) {
  const styles = useMarkStyles({ ...look, shape: 'box', on: state !== false });
  return (
    <View {...part('face')} style={styles.mark}>
      {state && <Icon icon={state === 'mixed' ? Minus : Check} size="sm" tone="onBrand" />}
    </View>
  );
}

export function Checkbox({
  checked,
  defaultChecked = false,
  onCheckedChange,
  indeterminate,
  error,
  style,
  ...row
}: CheckboxProps) {
  const [isChecked, setChecked] = useControllable(checked, defaultChecked, onCheckedChange);
  const state = indeterminate ? 'mixed' : isChecked;

  return (
    <ChoiceField label={row.label} error={error} hideLabel flush style={style}>
      {(control) => (
        <ChoiceRow
          {...row}
          {...control}
          role="checkbox"
          aria-checked={state}
          onPress={() => setChecked(state !== true)}
          mark={(active) => <Box state={state} active={active} invalid={Boolean(error)} />}
        />
      )}
    </ChoiceField>
  );
}
