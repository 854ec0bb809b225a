import type { IconSource } from '../Icon';
import type { PressProps } from '../press/Target.types';
import type { Size } from '../theme/scales';

export interface ChipProps extends PressProps {
  label: string;
  /** Drawn before the label. A selected chip shows a tick instead. */
  icon?: IconSource;
  /** Defaults to `md`. */
  size?: Size;
  /** Makes it a toggle, whose state you keep. */
  selected?: boolean;
  /** Makes it a toggle that keeps its own state. */
  defaultSelected?: boolean;
  onSelectedChange?: (selected: boolean) => void;
  /** Adds a button that removes it. */
  onRemove?: () => void;
}
