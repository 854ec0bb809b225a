import * as SecureStore from 'expo-secure-store';

import type { BiometricKey } from './BiometricKey';

const KEY = 'keelson.biometricKey.1';

// A service of its own: guarded and unguarded items can't share one.
const options = (authenticationPrompt?: string) => ({
  keychainService: 'keelson.biometric',
  requireAuthentication: true,
  authenticationPrompt,
});

export const deviceKey: BiometricKey = {
  isSupported: () => SecureStore.canUseBiometricAuthentication(),
  create: (prompt) => SecureStore.setItemAsync(KEY, 'present', options(prompt)),
  read: async (prompt) => (await SecureStore.getItemAsync(KEY, options(prompt))) !== null,
  remove: () => SecureStore.deleteItemAsync(KEY, options()),
};
