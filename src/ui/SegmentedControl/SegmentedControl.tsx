import { useControllable } from '../state/useControllable';
import type { SegmentedControlProps } from './SegmentedControl.types';
import { Segments } from './Segments';

export function SegmentedControl<Value extends string>({
  options,
  value,
  defaultValue,
  onValueChange,
  disabled = false,
  ...rest
}: SegmentedControlProps<Value>) {
  const [current, setCurrent] = useControllable<Value | undefined, Value>(
    value,
    defaultValue ?? options[0]?.value,
    onValueChange,
  );

  function select(index: number) {
    const option = options[index];
    if (option && option.value !== current) setCurrent(option.value);
  }

  return (
    <Segments
      {...rest}
      options={options}
      disabled={disabled}
      selectedIndex={options.findIndex((option) => option.value === current)}
      onSelect={select}
    />
  );
}
