import type { ReactNode } from 'react';

import type { MenuItem } from '../Menu';
import type { BoxProps } from '../theme/BoxProps';
import type { Tone } from '../theme/scales';

export interface SwipeAction extends Omit<MenuItem, 'tone'> {
  /** Defaults to `neutral`. */
  tone?: Tone;
}

export interface SwipeableRowProps extends BoxProps {
  /** Revealed by a swipe towards the row's start, and listed in its menu. */
  actions: readonly SwipeAction[];
  /** What the row is, which names its menu: "Actions for Desk lamp". */
  label?: string;
  disabled?: boolean;
  children: ReactNode;
}

/** What each platform moves. */
export interface SwipeProps {
  enabled: boolean;
  /** The row closes when this changes. */
  label: string | undefined;
  renderActions: (close: () => void) => ReactNode;
  children: ReactNode;
}
