import '@/setup';

import { Stack } from 'expo-router';
import { useSessionGuard } from 'keelson/auth';

import { DeviceServices } from '@/features/device';
import { AppRoot } from '@/features/shell/components/AppRoot';

export default function RootLayout() {
  const { isReady, signedIn, signedOut } = useSessionGuard();
  return (
    <AppRoot isReady={isReady}>
      <Stack screenOptions={{ headerShown: false }}>
        <Stack.Protected {...signedIn}>
          <Stack.Screen name="(app)" />
        </Stack.Protected>
        <Stack.Protected {...signedOut}>
          <Stack.Screen name="sign-in" />
          <Stack.Screen name="sign-up" />
        </Stack.Protected>
      </Stack>
      <DeviceServices />
    </AppRoot>
  );
}
