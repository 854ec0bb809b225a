import { useDirection } from 'keelson/i18n';
import { useColorScheme } from 'keelson/style';

/** Props that make a SwiftUI or Compose `Host` follow the app, where it would follow the device. */
export function useHostAppearance() {
  const layoutDirection = useDirection() === 'rtl' ? 'rightToLeft' : 'leftToRight';
  return { colorScheme: useColorScheme(), layoutDirection } as const;
}
