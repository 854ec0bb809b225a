/* global jest */
// Stand-ins for the native modules that jest-expo leaves empty. What they hold lives on the global
// object, so it outlasts `jest.resetModules()` as a device's storage outlasts a restart.
globalThis.device = { keyValues: new Map(), keychain: new Map() };

require('react-native-gesture-handler/jestSetup');

// There is no UI runtime under Jest. With these, an animation ends as soon as it starts.
jest.mock('react-native-worklets', () => require('react-native-worklets/src/mock'));
jest.mock('react-native-reanimated', () => {
  const { useState } = require('react');
  const reanimated = require('react-native-reanimated/mock');

  // The stock one is new at each render, and lacks the listeners that Gesture Handler adds.
  function createSharedValue(value) {
    const shared = {
      value,
      get: () => shared.value,
      set(next) {
        shared.value = typeof next === 'function' ? next(shared.value) : next;
      },
      addListener() {},
      removeListener() {},
    };
    return shared;
  }
  const useSharedValue = (initial) => useState(() => createSharedValue(initial))[0];
  return { __esModule: true, ...reanimated, useSharedValue };
});
jest.mock('react-native-reanimated/src/initializers.native', () => ({
  initializeReanimatedModule() {},
}));

jest.mock(
  'react-native-safe-area-context',
  () => require('react-native-safe-area-context/jest/mock').default,
);

jest.mock('expo-sqlite/kv-store', () => ({
  Storage: {
    getItemSync: (key) => globalThis.device.keyValues.get(key) ?? null,
    setItemSync: (key, value) => void globalThis.device.keyValues.set(key, value),
    removeItemSync: (key) => globalThis.device.keyValues.delete(key),
    getAllKeysSync: () => [...globalThis.device.keyValues.keys()],
  },
}));

jest.mock('expo-secure-store', () => {
  function checked(key) {
    if (!/^[\w.-]+$/.test(key)) throw new Error(`Invalid key provided to SecureStore: ${key}`);
    return key;
  }
  return {
    AFTER_FIRST_UNLOCK_THIS_DEVICE_ONLY: 1,
    canUseBiometricAuthentication: () => true,
    getItemAsync: jest.fn(async (key) => globalThis.device.keychain.get(checked(key)) ?? null),
    setItemAsync: jest.fn(async (key, value) => {
      if (Buffer.byteLength(value) > 2048) throw new Error('The value is over 2048 bytes.');
      globalThis.device.keychain.set(checked(key), value);
    }),
    deleteItemAsync: jest.fn(async (key) => void globalThis.device.keychain.delete(checked(key))),
  };
});

// Its `pointerEvents` don't reach the menus and sheets that it presents in windows of their own.
const mockHost = ({ children }) => children;

// SwiftUI and Compose draw nothing under Jest. These give their controls the roles and presses that
// a screen reader would find.
jest.mock('@expo/ui/swift-ui', () => {
  const { Children, createElement, useEffect, useState } = require('react');
  const { Pressable, Text, View } = require('react-native');
  const modifier = (modifiers, type) => modifiers?.find(({ $type }) => $type === type);

  function Picker({ label, selection, onSelectionChange, modifiers, children }) {
    const radios = Children.map(children, (child) => {
      const { tag } = modifier(child.props.modifiers, 'tag');
      const props = {
        role: 'radio',
        'aria-checked': tag === selection,
        disabled: modifier(modifiers, 'disabled')?.disabled,
        onPress: () => onSelectionChange(tag),
      };
      return createElement(Pressable, props, child);
    });
    return createElement(View, { role: 'radiogroup', 'aria-label': label }, radios);
  }

  function Menu({ label, modifiers, children }) {
    const [open, setOpen] = useState(false);
    const button = {
      role: 'button',
      'aria-label': modifier(modifiers, 'accessibilityLabel').label,
      'aria-valuetext': modifier(modifiers, 'accessibilityValue').value,
      accessibilityHint: modifier(modifiers, 'accessibilityHint').hint,
      disabled: modifier(modifiers, 'disabled').disabled,
      onPress: () => setOpen(true),
    };
    const items = Children.map(children, ({ props }) => {
      const item = {
        role: 'menuitem',
        'aria-selected': props.isOn,
        disabled: modifier(props.modifiers, 'disabled').disabled,
        onPress() {
          setOpen(false);
          props.onPress?.();
          props.onIsOnChange?.(!props.isOn);
        },
      };
      return createElement(Pressable, item, createElement(Text, null, props.label));
    });
    return createElement(View, null, createElement(Pressable, button, label), open && items);
  }

  // `fireEvent(view, 'swipeAway')` on anything inside is the user dragging it down.
  function BottomSheet({ isPresented, onIsPresentedChange, onDismiss, children }) {
    useEffect(() => {
      if (isPresented) return;
      onIsPresentedChange(false);
      onDismiss();
    });
    return createElement(View, { onSwipeAway: () => onIsPresentedChange(false) }, children);
  }

  const views = {
    Button: View,
    Group: View,
    Host: mockHost,
    RNHostView: View,
    Slider: View,
    Toggle: View,
  };
  return { ...views, BottomSheet, Menu, Picker, Text };
});

jest.mock('@expo/ui/jetpack-compose', () => {
  const { createElement, useImperativeHandle } = require('react');
  const { Pressable, Text, View } = require('react-native');

  function SegmentedButton({ selected, enabled, onClick, children }) {
    const props = {
      role: 'radio',
      'aria-checked': selected,
      disabled: enabled === false,
      onPress: onClick,
    };
    return createElement(Pressable, props, children);
  }
  SegmentedButton.Label = View;

  function DropdownMenu({ expanded, children }) {
    return expanded ? children : null;
  }
  Object.assign(DropdownMenu, { Trigger: View, Items: View });

  function DropdownMenuItem({ selected, enabled, onClick, children }) {
    const props = {
      role: 'menuitem',
      'aria-selected': selected,
      disabled: !enabled,
      onPress: onClick,
    };
    return createElement(Pressable, props, children);
  }
  Object.assign(DropdownMenuItem, { Text: View, LeadingIcon: View });

  function ModalBottomSheet({ ref, onDismissRequest, children }) {
    useImperativeHandle(ref, () => ({ hide: async () => {} }));
    return createElement(View, { onSwipeAway: onDismissRequest }, children);
  }

  return {
    Box: View,
    DropdownMenu,
    DropdownMenuItem,
    Host: mockHost,
    ModalBottomSheet,
    RNHostView: View,
    SegmentedButton,
    SelectableDropdownMenuItem: DropdownMenuItem,
    SingleChoiceSegmentedButtonRow: View,
    Slider: View,
    Switch: View,
    Text,
  };
});

// jest-expo's own leaves the array as zeros, which would make every key and nonce the same.
jest.mock('expo-crypto', () => ({
  ...jest.requireActual('expo-crypto'),
  getRandomValues: (array) => require('node:crypto').randomFillSync(array),
}));

jest.mock('expo-network', () => ({
  getNetworkStateAsync: jest.fn(async () => ({ isConnected: true })),
  addNetworkStateListener: jest.fn(() => ({ remove() {} })),
}));
