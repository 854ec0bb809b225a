import {
  Box,
  DropdownMenu,
  DropdownMenuItem,
  Host,
  RNHostView,
  SelectableDropdownMenuItem,
  Text,
} from '@expo/ui/jetpack-compose';
import { fillMaxSize } from '@expo/ui/jetpack-compose/modifiers';
import { useTheme } from 'keelson/style';
import { useState } from 'react';
import { StyleSheet, View } from 'react-native';

import { Icon } from '../Icon';
import { useHostAppearance } from '../theme/useHostAppearance';
import type { DropdownItem, DropdownProps } from './Dropdown.types';

export function Dropdown({
  kind,
  items,
  selectedKey,
  disabled,
  trigger,
  style,
  testID,
  ref,
}: DropdownProps) {
  const appearance = useHostAppearance();
  const { background, brand, state, text } = useTheme().colors;
  const [open, setOpen] = useState(false);
  if (open && disabled) setOpen(false);

  function renderItem(item: DropdownItem) {
    const destructive = item.tone === 'error';
    const shared = {
      enabled: !item.disabled,
      onClick() {
        setOpen(false);
        item.onPress();
      },
    };

    if (kind === 'listbox') {
      const colors = {
        textColor: text.primary,
        containerColor: background.elevated,
        selectedTextColor: text.brand,
        selectedContainerColor: brand.subtle,
      };
      return (
        <SelectableDropdownMenuItem
          key={item.key}
          {...shared}
          selected={item.key === selectedKey}
          colors={colors}
        >
          <SelectableDropdownMenuItem.Text>
            <Text>{item.label}</Text>
          </SelectableDropdownMenuItem.Text>
        </SelectableDropdownMenuItem>
      );
    }
    return (
      <DropdownMenuItem
        key={item.key}
        {...shared}
        elementColors={{ textColor: destructive ? state.error : text.primary }}
      >
        <DropdownMenuItem.Text>
          <Text>{item.label}</Text>
        </DropdownMenuItem.Text>
        {item.icon && (
          <DropdownMenuItem.LeadingIcon>
            <RNHostView matchContents>
              <Icon icon={item.icon} tone={destructive ? 'error' : 'secondary'} />
            </RNHostView>
          </DropdownMenuItem.LeadingIcon>
        )}
      </DropdownMenuItem>
    );
  }

  return (
    <View ref={ref} testID={testID} style={style}>
      {trigger({ onPress: () => setOpen(true), 'aria-haspopup': kind, 'aria-expanded': open })}
      {/* Over the trigger, to anchor the menu, and only while open, so a list's rows stay cheap. */}
      {open && (
        <Host {...appearance} pointerEvents="none" style={StyleSheet.absoluteFill}>
          <DropdownMenu
            expanded
            color={background.elevated}
            onDismissRequest={() => setOpen(false)}
          >
            <DropdownMenu.Trigger>
              <Box modifiers={[fillMaxSize()]} />
            </DropdownMenu.Trigger>
            <DropdownMenu.Items>{items.map(renderItem)}</DropdownMenu.Items>
          </DropdownMenu>
        </Host>
      )}
    </View>
  );
}
