import { createContext } from 'react';

import type { Pins, Reader } from '../facts/Facts.types';
import { readLive } from '../facts/read';
import { STATIC_FACTS, store } from '../facts/store';

/** The facts as one subtree sees them. */
export interface Scope {
  id: string;
  pins: Pins;
  readLive: Reader;
  readStatic: Reader;
}

const readStatic: Reader = (name) =>
  name === 'config' ? store.config : (STATIC_FACTS[name as keyof typeof STATIC_FACTS] ?? false);

const scopes: Record<string, Scope> = {};

/** The same object for the same pins, however many providers ask. */
export function scopeFor(pins: Pins): Scope {
  const id = JSON.stringify(pins);
  function pinned(reader: Reader): Reader {
    return (name) => pins[name as keyof Pins] ?? reader(name);
  }
  return (scopes[id] ??= { id, pins, readLive: pinned(readLive), readStatic: pinned(readStatic) });
}

export const ScopeContext = /* @__PURE__ */ createContext(/* @__PURE__ */ scopeFor({}));
