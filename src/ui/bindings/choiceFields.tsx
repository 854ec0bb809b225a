import type { Ref } from 'react';
import type { ViewInstance } from 'react-native';

import { Checkbox, type CheckboxProps } from '../Checkbox';
import { FormField } from '../FormField';
import { RadioGroup, type RadioGroupProps } from '../RadioGroup';
import { SegmentedControl } from '../SegmentedControl';
import { Select, type SelectProps } from '../Select';
import { Slider, type SliderProps } from '../Slider';
import { Switch, type SwitchProps } from '../Switch';
import type { SegmentedFieldProps } from './SchemaForm.types';
import { useBoundField, type Bound } from './useBoundField';

function useChecked({ binding, name, ...props }: Bound<CheckboxProps | SwitchProps>) {
  const field = useBoundField<boolean, ViewInstance>(binding, name, props.ref);
  function onCheckedChange(checked: boolean) {
    field.change(checked);
    props.onCheckedChange?.(checked);
  }
  return { ...props, ...field.control, checked: field.value ?? false, onCheckedChange };
}

interface ChoiceProps<Value> {
  onValueChange?: (value: Value) => void;
  ref?: Ref<ViewInstance>;
}

/** `unset` stands in for a missing value, without which the control would keep its own. */
function useChoice<Value, Props extends ChoiceProps<Value>>(
  { binding, name, ...props }: Bound<Props>,
  unset: Value,
) {
  const field = useBoundField<Value, ViewInstance>(binding, name, props.ref);
  function onValueChange(value: Value) {
    field.change(value);
    props.onValueChange?.(value);
  }
  return { ...props, ...field.control, value: field.value ?? unset, onValueChange };
}

export function CheckboxField(props: Bound<CheckboxProps>) {
  return <Checkbox {...useChecked(props)} />;
}

export function SwitchField(props: Bound<SwitchProps>) {
  return <Switch {...useChecked(props)} />;
}

export function RadioField(props: Bound<RadioGroupProps>) {
  return <RadioGroup {...useChoice<string, RadioGroupProps>(props, '')} />;
}

export function SelectField(props: Bound<SelectProps>) {
  return <Select {...useChoice<string, SelectProps>(props, '')} />;
}

export function SliderField(props: Bound<SliderProps>) {
  return <Slider {...useChoice<number, SliderProps>(props, props.min ?? 0)} />;
}

export function SegmentedField(props: Bound<SegmentedFieldProps>) {
  const { hint, error, style, ...control } = useChoice<string, SegmentedFieldProps>(props, '');
  return (
    <FormField label={control.label} hint={hint} error={error} style={style}>
      <SegmentedControl {...control} />
    </FormField>
  );
}
