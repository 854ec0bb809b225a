import type { FieldText } from '../FormField/FormField.types';
import type { BoxProps } from '../theme/BoxProps';

export interface ChoiceOption<Value extends string = string> {
  value: Value;
  label: string;
  disabled?: boolean;
}

/** One of several values. */
export interface ChoiceProps<Value extends string> extends FieldText, BoxProps {
  /** A value that matches no option, such as `null`, chooses none. */
  value?: Value | null;
  defaultValue?: Value;
  onValueChange?: (value: Value) => void;
  /** Keeps the label for screen readers alone. */
  hideLabel?: boolean;
  disabled?: boolean;
}

/** On or off. The `ref` and `testID` are the control's own. */
export interface ToggleProps extends FieldText, BoxProps {
  checked?: boolean;
  defaultChecked?: boolean;
  onCheckedChange?: (checked: boolean) => void;
  /** Keeps the label for screen readers alone. */
  hideLabel?: boolean;
  disabled?: boolean;
}
