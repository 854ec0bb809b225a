import * as SplashScreen from 'expo-splash-screen';
import { AuthProvider, useAuthStore } from 'keelson/auth';
import { ErrorBoundary, KitProvider } from 'keelson/ui';
import { useEffect, type PropsWithChildren } from 'react';

import { PageTitle } from '@/components/PageTitle';
import { ReleaseWatcher } from '@/features/release';

import { LaunchScreen } from './LaunchScreen';
import { SystemChrome } from './SystemChrome';

void SplashScreen.preventAutoHideAsync();

/** The app's providers. Holds the splash, and keeps `children` out, until `isReady`. */
export function AppRoot({ isReady, children }: PropsWithChildren<{ isReady: boolean }>) {
  const launchError = useAuthStore((state) => state.launchError);
  const hasSomethingToShow = isReady || launchError !== null;

  useEffect(() => {
    if (hasSomethingToShow) void SplashScreen.hideAsync();
  }, [hasSomethingToShow]);

  return (
    <AuthProvider>
      <KitProvider>
        <PageTitle />
        <ReleaseWatcher />
        <SystemChrome>
          <ErrorBoundary>{isReady ? children : <LaunchScreen error={launchError} />}</ErrorBoundary>
        </SystemChrome>
      </KitProvider>
    </AuthProvider>
  );
}
