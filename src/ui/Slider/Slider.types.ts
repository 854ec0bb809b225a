import type { ChoiceControlProps } from '../choice/ChoiceField';
import type { FieldText } from '../FormField/FormField.types';
import type { BoxProps } from '../theme/BoxProps';
import type { Range } from './range';

export interface SliderProps extends FieldText, BoxProps {
  value?: number;
  /** Defaults to `min`. */
  defaultValue?: number;
  onValueChange?: (value: number) => void;
  /** Defaults to 0. */
  min?: number;
  /** Defaults to 100. */
  max?: number;
  /** Defaults to 1. */
  step?: number;
  /** The value as it is shown and spoken. Defaults to the number, in the user's locale. */
  formatValue?: (value: number) => string;
  /** Keeps the label and the value for screen readers alone. */
  hideLabel?: boolean;
  disabled?: boolean;
}

/** What each platform draws. */
export interface TrackProps extends Range {
  value: number;
  valueText: string;
  /** Takes any number: the slider puts it on a step. */
  onChange: (value: number) => void;
  disabled: boolean;
  control: ChoiceControlProps;
}
