import type { ComponentProps, ReactElement } from 'react';
import type { Button } from '@expo/ui/swift-ui';

import type { IconSource } from '../Icon';
import type { BoxProps } from '../theme/BoxProps';

export interface DropdownItem {
  key: string;
  label: string;
  /** Shown on the web and Android. */
  icon?: IconSource;
  /** The SF Symbol shown on iOS, whose menus can't draw an `icon`. */
  systemImage?: ComponentProps<typeof Button>['systemImage'];
  /** `error` marks an action that destroys something. Defaults to `neutral`. */
  tone?: 'neutral' | 'error';
  disabled?: boolean;
  onPress: () => void;
}

/** Props to spread on the control that opens the list. */
export interface DropdownTriggerProps {
  onPress: () => void;
  'aria-haspopup': 'menu' | 'listbox';
  'aria-expanded': boolean;
  'aria-controls'?: string;
}

/** A list that opens from a control, as each platform draws it. */
export interface DropdownProps extends BoxProps {
  /** Actions, or values of which one is selected. */
  kind: 'menu' | 'listbox';
  label: string;
  items: readonly DropdownItem[];
  selectedKey?: string;
  /** For iOS, where the system's menu stands in for the trigger before a screen reader. */
  accessibilityHint?: string;
  disabled?: boolean;
  trigger: (props: DropdownTriggerProps) => ReactElement;
}
