import { LanguageProvider } from 'keelson/i18n';
import type { ReactNode } from 'react';

import { SnackbarHost } from '../Snackbar/SnackbarHost';
import { PlatformRoot } from './PlatformRoot';
import { SafeAreaInsets } from './SafeAreaInsets';

export interface KitProviderProps {
  children: ReactNode;
}

/** Goes once around the whole app. */
export function KitProvider({ children }: KitProviderProps) {
  return (
    <PlatformRoot>
      <LanguageProvider>
        <SafeAreaInsets />
        {children}
        <SnackbarHost />
      </LanguageProvider>
    </PlatformRoot>
  );
}
