import type { ReactNode } from 'react';

import type { IconSource } from '../Icon';
import type { PressProps } from '../press/Target.types';

export interface ListItemProps extends PressProps {
  title: string;
  subtitle?: string;
  /** Drawn in a tile at the start of the row. */
  icon?: IconSource;
  /** Replaces the icon's tile, with an `Avatar` for example. */
  leading?: ReactNode;
  /** A value or a `Badge` at the end of the row. It is part of what is pressed. */
  trailing?: ReactNode;
  /** A control of its own at the end of the row, outside what is pressed. */
  accessory?: ReactNode;
  /** Whether an arrow shows that the row leads somewhere. Defaults to true for a link. */
  chevron?: boolean;
  /** Cuts the title and the subtitle to this many lines each. By default they wrap. */
  numberOfLines?: number;
}
