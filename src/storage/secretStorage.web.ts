import { createMemoryStorage } from './memoryStorage';
import type { SecretStorage } from './ports';

// A browser has no store that scripts can read and injected scripts can't, so nothing is written.
const memory = createMemoryStorage();

export const secretStorage: SecretStorage = {
  getItem: async (key) => memory.getItem(key),
  setItem: async (key, value) => memory.setItem(key, value),
  removeItem: async (key) => memory.removeItem(key),
};
