import { useContext, useMemo, useSyncExternalStore } from 'react';
import type { ColorValue } from 'react-native';

import { ScopeContext, type Scope } from '../appearance/scope';
import type { Theme } from '../appearance/Theme.types';
import { subscribe } from '../facts/changes';
import type { Reader } from '../facts/Facts.types';
import { keep, recall, record, type Memo } from '../facts/memo';
import { currentReader, read, withReader } from '../facts/read';
import { compileStyle } from '../sheets/compileStyle';
import { chooseColor, isLiteral } from './chooseColor';
import type { CheckedChoices, ColorInput, PathsOf } from './Color.types';

interface GetColor {
  (path: PathsOf<Theme, string>): string;
  <const Input extends ColorInput>(input: Input & NoInfer<CheckedChoices<Input>>): ColorValue;
}

const getters = new Map<Scope, Memo<GetColor>[]>();

/** A function that is replaced when any fact that its calls have read changes. */
function getterFor(scope: Scope, reader: Reader): GetColor {
  function create() {
    const recorder = currentReader();
    read('static');
    read('config');
    const byPath = new Map<unknown, unknown>();
    function getColor(input: unknown) {
      if (byPath.has(input)) return byPath.get(input);
      // The browser can switch any colour. iOS can't promise that for a prop, so it gets a literal.
      const compile = () => compileStyle(() => ({ propColor: chooseColor(input) }), scope.pins);
      const color = withReader(recorder, compile).propColor;
      if (typeof input === 'string' && !isLiteral(input)) byPath.set(input, color);
      return color;
    }
    return getColor as GetColor;
  }
  return (recall(getters.get(scope), reader) ?? keep(getters, scope, record(reader, create))).value;
}

/** A colour for a prop such as `tintColor`. With no argument, a function that gives such colours. */
export function useDynamicColor(): GetColor;
export function useDynamicColor(path: PathsOf<Theme, string>): string;
export function useDynamicColor<const Input extends ColorInput>(
  input: Input & NoInfer<CheckedChoices<Input>>,
): ColorValue;
export function useDynamicColor(input?: unknown): unknown {
  const scope = useContext(ScopeContext);
  function snapshot(reader: Reader): GetColor | string {
    const getColor = getterFor(scope, reader);
    // As text, a colour is equal whenever its value is, so only a real change renders.
    return input === undefined ? getColor : JSON.stringify(getColor(input as never) ?? null);
  }
  const result = useSyncExternalStore(
    subscribe,
    () => snapshot(scope.readLive),
    () => snapshot(scope.readStatic),
  );
  return useMemo(() => (typeof result === 'string' ? JSON.parse(result) : result), [result]);
}
