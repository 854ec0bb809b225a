import type { IconSource } from '../Icon';
import type { PressProps } from '../press/Target.types';
import type { Size } from '../theme/scales';

export type ButtonVariant = 'primary' | 'secondary' | 'ghost' | 'danger';

export interface ButtonProps extends PressProps {
  /** The visible text, which is also the accessible name. */
  label: string;
  /** Emphasis. Defaults to `primary`. */
  variant?: ButtonVariant;
  /** Defaults to `md`. */
  size?: Size;
  icon?: IconSource;
  /** Which side of the label the icon is on. Defaults to `start`. */
  iconPosition?: 'start' | 'end';
  /** Shows a spinner and ignores presses, keeping its width, its name and the focus. */
  loading?: boolean;
  /** Fills the width of its column. */
  fullWidth?: boolean;
  /** Submits the `Form` around it. While it is loading or disabled, Enter doesn't either. */
  submit?: boolean;
}
