import { createHash, randomUUID } from 'node:crypto';

/** In place of expo-crypto. */
export const crypto = {
  randomUUID,
  CryptoDigestAlgorithm: { SHA256: 'sha256' },
  digestStringAsync: async (algorithm, text) => createHash(algorithm).update(text).digest('hex'),
};

const listeners = new Set();

/** The link that started the app, and a way to send the running app another. */
export const links = {
  atLaunch: null,
  open: (url) => listeners.forEach((listener) => listener({ url })),
};

/** In place of expo-linking. */
export const linking = {
  createURL: (path) => `sample://${path}`,
  getLinkingURL: () => links.atLaunch,
  addEventListener(_event, listener) {
    listeners.add(listener);
    return { remove: () => listeners.delete(listener) };
  },
};
