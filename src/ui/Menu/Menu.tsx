import type { ReactElement } from 'react';
import { StyleSheet } from 'react-native';

import { Dropdown } from '../overlay/Dropdown';
import type { DropdownItem, DropdownTriggerProps } from '../overlay/Dropdown.types';
import type { BoxProps } from '../theme/BoxProps';

export type MenuItem = DropdownItem;

export interface MenuProps extends BoxProps {
  /** The accessible name. */
  label: string;
  /** Renders the control that opens it: `(props) => <Button label="Edit" {...props} />`. */
  trigger: (props: DropdownTriggerProps & { disabled?: boolean }) => ReactElement;
  items: readonly MenuItem[];
  disabled?: boolean;
}

const styles = StyleSheet.create({ menu: { alignItems: 'flex-start' } });

export function Menu({ trigger, style, ...rest }: MenuProps) {
  const disabled = rest.disabled || rest.items.length === 0;
  return (
    <Dropdown
      {...rest}
      kind="menu"
      disabled={disabled}
      trigger={(props) => trigger(disabled ? { ...props, disabled } : props)}
      style={[styles.menu, style]}
    />
  );
}
