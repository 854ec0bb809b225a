import type { BiometricKey } from './BiometricKey';

export const deviceKey: BiometricKey = {
  isSupported: () => false,
  create: () => Promise.reject(new Error('Biometric unlock needs iOS or Android.')),
  read: async () => false,
  remove: async () => {},
};
