import { createMemoryStorage } from './memoryStorage';
import type { KeyValueStorage } from './ports';

function openLocalStorage(): KeyValueStorage {
  // Static rendering has no window, and a browser that blocks site data throws on this read.
  const local = window.localStorage;
  if (!local) throw new Error('This web view has no localStorage.');
  return {
    getItem: (key) => local.getItem(key),
    setItem: (key, value) => local.setItem(key, value),
    removeItem: (key) => local.removeItem(key),
    getAllKeys: () => Object.keys(local),
  };
}

function open(): KeyValueStorage {
  try {
    return openLocalStorage();
  } catch {
    return createMemoryStorage();
  }
}

export const storage = open();
