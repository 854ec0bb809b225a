import { StyleSheet } from 'react-native';

import type { Theme } from '../appearance/Theme.types';
import { currentTheme } from '../facts/derived';
import type { Pins } from '../facts/Facts.types';
import { keep, recall, record, type Memo, type Reads } from '../facts/memo';
import { currentReader, read, withReader } from '../facts/read';
import { compileStyle } from './compileStyle';
import { allOf, explore } from './explore';
import { resolveStyle, type Matcher, type PlainStyle } from './resolveStyle';
import { runtime, type Runtime } from './runtime';

type Evaluate = () => Record<string, unknown>;

export interface CompiledSheet {
  styles: Record<string, unknown>;
  /** Adds the styles that are functions. Their variants are unknown until they are called. */
  bind?: (matches: Matcher) => Record<string, unknown>;
}

/** Runs a sheet's function once for each theme and each set of `rt` values that it reads. */
export function evaluator(build: (theme: Theme, rt: Runtime) => object): Evaluate {
  const cache = new Map<Theme, Memo<object>[]>();
  return () => {
    const theme = currentTheme();
    const reader = currentReader();
    const run = () => record(reader, () => build(theme, runtime));
    const memo = recall(cache.get(theme), reader) ?? keep(cache, theme, run());
    return memo.value as Record<string, unknown>;
  };
}

export function compileSheet(
  evaluate: Evaluate,
  pins: Pins,
  matches: Matcher,
  reads: Reads,
): CompiledSheet {
  function compile(name: string, matcher: Matcher, args: unknown[]) {
    return compileStyle(() => {
      const entry = evaluate()[name];
      return resolveStyle(typeof entry === 'function' ? entry(...args) : entry, matcher);
    }, pins);
  }

  const styles: Record<string, PlainStyle> = {};
  const functions: string[] = [];
  const entries: Record<string, unknown> = Object.assign({}, ...allOf(explore(evaluate, pins)));
  for (const name in entries) {
    if (typeof entries[name] === 'function') functions.push(name);
    else styles[name] = compile(name, matches, []);
  }
  // On the web this makes CSS classes, which are never freed. So a style that follows the window's
  // size stays inline, unless it has a property that works only in a class.
  const followsSize = reads.some(([name]) => name === 'width');
  for (const style of Object.values(styles)) {
    if (!followsSize || style.pointerEvents || style.animationKeyframes)
      StyleSheet.create({ style });
  }
  if (!functions.length) return { styles };

  // A call adds what it reads to this result's reads, through a reader that is static or live.
  const reader = currentReader();
  read('static');
  function bind(matcher: Matcher) {
    const bound: Record<string, unknown> = { ...styles };
    for (const name of functions) {
      bound[name] = (...args: unknown[]) => withReader(reader, () => compile(name, matcher, args));
    }
    return bound;
  }
  return { styles, bind };
}
