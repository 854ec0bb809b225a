import { Button, Host, Menu, RNHostView, Toggle } from '@expo/ui/swift-ui';
import {
  accessibilityHint as hint,
  accessibilityLabel,
  accessibilityValue,
  disabled as disabledModifier,
} from '@expo/ui/swift-ui/modifiers';
import { StyleSheet, View } from 'react-native';

import { useHostAppearance } from '../theme/useHostAppearance';
import type { DropdownItem, DropdownProps } from './Dropdown.types';

const styles = StyleSheet.create({ face: { pointerEvents: 'none' } });

const openedBySystem = () => {};

export function Dropdown({
  kind,
  label,
  items,
  selectedKey,
  accessibilityHint,
  disabled = false,
  trigger,
  ...rest
}: DropdownProps) {
  const appearance = useHostAppearance();
  const selected = items.find((item) => item.key === selectedKey);

  function renderItem(item: DropdownItem) {
    const shared = {
      label: item.label,
      systemImage: item.systemImage,
      modifiers: [disabledModifier(item.disabled ?? false)],
    };
    if (kind === 'listbox') {
      return (
        <Toggle
          key={item.key}
          {...shared}
          isOn={item === selected}
          onIsOnChange={() => item.onPress()}
        />
      );
    }
    const role = item.tone === 'error' ? 'destructive' : undefined;
    return <Button key={item.key} {...shared} role={role} onPress={() => item.onPress()} />;
  }

  // SwiftUI opens a menu only from a touch on its own label, so the trigger is just that label's face.
  const face = (
    <RNHostView matchContents boundedByHost>
      <View aria-hidden style={styles.face}>
        {trigger({ onPress: openedBySystem, 'aria-haspopup': kind, 'aria-expanded': false })}
      </View>
    </RNHostView>
  );

  return (
    <View {...rest}>
      <Host {...appearance} ignoreSafeArea="all">
        <Menu
          label={face}
          modifiers={[
            accessibilityLabel(label),
            accessibilityValue(selected?.label ?? ''),
            hint(accessibilityHint ?? ''),
            disabledModifier(disabled),
          ]}
        >
          {items.map(renderItem)}
        </Menu>
      </Host>
    </View>
  );
}
