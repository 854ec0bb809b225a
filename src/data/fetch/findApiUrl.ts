import Constants from 'expo-constants';

import { configuredApiUrl, setUpError } from './configuredApiUrl';

/**
 * The origin of the app's API: `EXPO_PUBLIC_API_URL`, else the page's own origin on the web, else
 * the development server that this bundle came from.
 */
export function findApiUrl(): string {
  const configured = configuredApiUrl();
  if (configured) return configured;

  const host = Constants.expoConfig?.hostUri?.split('/')[0];
  // An address on the LAN always names its port; a tunnel has none and speaks TLS.
  if (__DEV__ && host) return /:\d+$/.test(host) ? `http://${host}` : `https://${host}`;
  throw setUpError(
    'This build does not know where its API is. Set EXPO_PUBLIC_API_URL and build it again.',
  );
}
