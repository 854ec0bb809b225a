// Vitest loads this first. A library that misses its stand-in falls back to its real service, and
// a test must fail before that request leaves.
import { isLoopback } from '../http/addresses.ts';

const UNGUARDED = Symbol.for('keelson.fetch');
const send = (globalThis[UNGUARDED] ??= globalThis.fetch);

globalThis.fetch = async (input, init) => {
  const { hostname } = new URL(input instanceof Request ? input.url : input);
  if (!isLoopback(hostname)) throw new Error(`Tests reach only loopback, not ${hostname}.`);
  return send(input, init);
};
