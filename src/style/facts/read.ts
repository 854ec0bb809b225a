import type { FactName, Facts, Pins, Reader } from './Facts.types';
import { store } from './store';
import { askSystem } from './system';

export const readLive: Reader = (name) =>
  store.pins[name as keyof Pins] ?? store[name] ?? askSystem(name);

let reader = readLive;

/** Every fact is read through here, so that a caller can record the reads or answer them itself. */
export const read = <Name extends FactName>(name: Name) => reader(name) as Facts[Name];

export const currentReader = (): Reader => reader;

export function withReader<T>(next: Reader, compute: () => T): T {
  const previous = reader;
  reader = next;
  try {
    return compute();
  } finally {
    reader = previous;
  }
}
