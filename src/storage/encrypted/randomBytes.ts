import { getRandomValues } from 'expo-crypto';

// Not `getRandomBytes`, which falls back to `Math.random` in development.
export const randomBytes = (length: number): Uint8Array => getRandomValues(new Uint8Array(length));
