import type { ReactNode } from 'react';

import type { IconSource } from '../Icon';
import type { BoxProps } from '../theme/BoxProps';

export interface TabBarItem<Key extends string = string> {
  key: Key;
  label: string;
  icon: IconSource;
  /** Where it leads. On the web this makes it a real link. */
  href?: string;
  /** A count or a short word. Zero shows nothing, and counts stop at 99+. */
  badge?: number | string;
  disabled?: boolean;
  testID?: string;
}

export interface TabBarProps<Key extends string = string> extends BoxProps {
  /** The accessible name of the navigation landmark. */
  label: string;
  items: readonly TabBarItem<Key>[];
  /** The key of the current item. */
  value?: Key;
  /** Defaults to the first item. */
  defaultValue?: Key;
  /** Navigate here. It is also called for the current item, so that it can return to its start. */
  onValueChange?: (key: Key) => void;
  /** Above the items, in the sidebar only. */
  header?: ReactNode;
  /** At the foot of the sidebar only. */
  footer?: ReactNode;
}
