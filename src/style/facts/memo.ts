import type { FactName, Reader } from './Facts.types';
import { withReader } from './read';

export type Reads = [name: FactName, answer: unknown][];

/** A result, good for as long as the facts that it read keep their answers. */
export interface Memo<T> {
  reads: Reads;
  value: T;
}

// Window sizes and insets take any number of values, so the oldest results have to go.
const LIMIT = 64;

export function recall<T>(memos: Memo<T>[] | undefined, reader: Reader): Memo<T> | undefined {
  return memos?.find((memo) => memo.reads.every((entry) => reader(entry[0]) === entry[1]));
}

export function record<T>(reader: Reader, compute: (reads: Reads) => T): Memo<T> {
  const reads: Reads = [];
  function recorder(name: FactName) {
    let entry = reads.find(([other]) => other === name);
    if (!entry) reads.push((entry = [name, reader(name)]));
    return entry[1];
  }
  return { reads, value: withReader(recorder, () => compute(reads)) };
}

export function keep<Key, T>(cache: Map<Key, Memo<T>[]>, key: Key, memo: Memo<T>): Memo<T> {
  cache.set(key, [memo, ...(cache.get(key) ?? [])].slice(0, LIMIT));
  return memo;
}
