import type { Scope } from '../appearance/scope';
import type { Theme } from '../appearance/Theme.types';
import type { Reader } from '../facts/Facts.types';
import { keep, recall, record, type Memo } from '../facts/memo';
import { compileSheet, evaluator, type CompiledSheet } from './compileSheet';
import { isSame } from './compileStyle';
import type { Runtime } from './runtime';

export type VariantValues = Record<string, unknown> | undefined;

/** An omitted prop counts as false. */
export const variantValue = (props: VariantValues, prop: string) => String(props?.[prop] ?? false);

export function sheetCache(build: (theme: Theme, rt: Runtime) => object) {
  const evaluate = evaluator(build);
  const cache = new Map<string, Memo<CompiledSheet>[]>();
  // Only values that the sheet names go into a key, so no other prop or value can grow the cache.
  const named: Record<string, Set<string>> = {};

  function keyFor(props: VariantValues, scope: Scope): string {
    let key = scope.id;
    for (const prop in named) {
      const value = variantValue(props, prop);
      if (named[prop]?.has(value)) key += `\n${prop}=${value}`;
    }
    return key;
  }

  function compile(props: VariantValues, scope: Scope, reader: Reader): Memo<CompiledSheet> {
    function matches(prop: string, value: string) {
      (named[prop] ??= new Set()).add(value);
      return variantValue(props, prop) === value;
    }
    const memo = record(reader, (reads) => compileSheet(evaluate, scope.pins, matches, reads));
    const key = keyFor(props, scope);
    // Facts can change and leave the styles as they were. The same object spares a render.
    const twin = cache.get(key)?.find(({ value }) => !value.bind && isSame(value, memo.value));
    if (twin && !memo.value.bind) memo.value = twin.value;
    return keep(cache, key, memo);
  }

  return (props: VariantValues, scope: Scope, reader: Reader): CompiledSheet =>
    (recall(cache.get(keyFor(props, scope)), reader) ?? compile(props, scope, reader)).value;
}
