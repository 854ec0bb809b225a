import { Platform, type OpaqueColorValue } from 'react-native';

import { PlatformColor } from './PlatformColor';

type Names = Record<'ios' | 'android' | 'macos' | 'windows' | 'web', string>;

// Spaces part the names to try in turn.
const NAMES = {
  label: {
    ios: 'label',
    android: '?android:attr/textColorPrimary',
    macos: 'labelColor',
    windows: 'TextFillColorPrimaryBrush',
    web: 'CanvasText',
  },
  secondaryLabel: {
    ios: 'secondaryLabel',
    android: '?android:attr/textColorSecondary',
    macos: 'secondaryLabelColor',
    windows: 'TextFillColorSecondaryBrush',
    web: 'GrayText',
  },
  placeholder: {
    ios: 'placeholderText',
    android: '?android:attr/textColorHint',
    macos: 'placeholderTextColor',
    windows: 'TextFillColorTertiaryBrush',
    web: 'GrayText',
  },
  background: {
    ios: 'systemBackground',
    android: '?android:attr/colorBackground',
    macos: 'windowBackgroundColor',
    windows: 'SolidBackgroundFillColorBaseBrush',
    web: 'Canvas',
  },
  secondaryBackground: {
    ios: 'secondarySystemBackground',
    android: '?android:attr/colorBackgroundFloating',
    macos: 'controlBackgroundColor',
    windows: 'SolidBackgroundFillColorSecondaryBrush',
    web: 'Field',
  },
  separator: {
    ios: 'separator',
    android: '?attr/colorOutlineVariant ?android:attr/colorControlHighlight',
    macos: 'separatorColor',
    windows: 'DividerStrokeColorDefaultBrush',
    web: 'GrayText',
  },
  link: {
    ios: 'link',
    android: '?android:attr/textColorLink',
    macos: 'linkColor',
    windows: 'AccentTextFillColorPrimaryBrush',
    web: 'LinkText',
  },
  accent: {
    ios: 'AccentColor systemBlue',
    android: '?android:attr/colorAccent',
    macos: 'controlAccentColor',
    windows: 'SystemAccentColor',
    web: 'AccentColor LinkText',
  },
} satisfies Record<string, Names>;

function createSystemColors() {
  const colors = {};
  for (const [role, names] of Object.entries<Names>(NAMES)) {
    const here = (names[Platform.OS as keyof Names] ?? names.ios).split(' ') as [string];
    // A getter, because on Android the colour is another object in each scheme.
    Object.defineProperty(colors, role, { enumerable: true, get: () => PlatformColor(...here) });
  }
  return colors as Readonly<Record<keyof typeof NAMES, OpaqueColorValue>>;
}

/** The system's own colours, by one set of names on every platform. */
export const SystemColor = /* @__PURE__ */ createSystemColors();
