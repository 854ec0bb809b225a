// Stand-ins for the native modules that jest-expo leaves empty. What they hold lives on the global
// object, so it outlasts `jest.resetModules()` as a device's storage outlasts a restart.
globalThis.device = { keyValues: new Map(), keychain: new Map() };

require('react-native-gesture-handler/jestSetup');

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
    getItemAsync: jest.fn(async (key) => globalThis.device.keychain.get(checked(key)) ?? null),
    setItemAsync: jest.fn(async (key, value) => {
      if (Buffer.byteLength(value) > 2048) throw new Error('The value is over 2048 bytes.');
      globalThis.device.keychain.set(checked(key), value);
    }),
    deleteItemAsync: jest.fn(async (key) => void globalThis.device.keychain.delete(checked(key))),
  };
});
