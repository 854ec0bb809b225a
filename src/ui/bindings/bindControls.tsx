import type { ComponentType } from 'react';

import {
  CheckboxField,
  RadioField,
  SegmentedField,
  SelectField,
  SliderField,
  SwitchField,
} from './choiceFields';
import { ErrorAlert, SubmitButton } from './formControls';
import type { BoundControls } from './SchemaForm.types';
import { CodeField, InputField, TextAreaField } from './textFields';
import { DateField, MoneyField, NumberField } from './typedFields';
import type { Binding } from './useBoundField';

/**
 * The controls of one form. TanStack's own `fieldComponents` check a field's name but not its
 * type, so they would let a checkbox be bound to a price.
 */
export function bindControls<Values>(binding: Binding) {
  function bind<Props extends { binding: Binding }>(Control: ComponentType<Props>) {
    return function BoundControl(props: Omit<Props, 'binding'>) {
      return <Control {...(props as Props)} binding={binding} />;
    };
  }

  const controls: Record<keyof BoundControls<Values>, unknown> = {
    Input: bind(InputField),
    TextArea: bind(TextAreaField),
    CodeInput: bind(CodeField),
    MoneyInput: bind(MoneyField),
    NumberInput: bind(NumberField),
    DateInput: bind(DateField),
    Checkbox: bind(CheckboxField),
    Switch: bind(SwitchField),
    Slider: bind(SliderField),
    RadioGroup: bind(RadioField),
    Select: bind(SelectField),
    SegmentedControl: bind(SegmentedField),
    SubmitButton: bind(SubmitButton),
    ErrorAlert: bind(ErrorAlert),
  };
  return controls as BoundControls<Values>;
}
