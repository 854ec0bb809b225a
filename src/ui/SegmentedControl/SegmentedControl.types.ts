import type { IconSource } from '../Icon';
import type { BoxProps } from '../theme/BoxProps';

export interface SegmentedOption<Value extends string = string> {
  value: Value;
  label: string;
  /** Shown on the web, where there is room. The systems' own controls show text alone. */
  icon?: IconSource;
}

export interface SegmentedControlProps<Value extends string = string> extends BoxProps {
  /** The accessible name of the choice. */
  label: string;
  options: readonly SegmentedOption<Value>[];
  value?: Value;
  /** Defaults to the first option. */
  defaultValue?: Value;
  onValueChange?: (value: Value) => void;
  disabled?: boolean;
}

/** What each platform draws. */
export interface SegmentsProps extends BoxProps {
  label: string;
  options: readonly SegmentedOption[];
  /** -1 when the value matches no option. */
  selectedIndex: number;
  onSelect: (index: number) => void;
  disabled: boolean;
}
