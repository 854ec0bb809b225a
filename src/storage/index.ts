export { createPersistedStore } from './createPersistedStore';
export { storage } from './storage';
export { secretStorage } from './secretStorage';
export { storedValue, type StoredValue } from './storedValue';
export type { KeyValueStorage, SecretStorage } from './ports';
