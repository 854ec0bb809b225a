import { useContext, useMemo, useSyncExternalStore } from 'react';

import { ScopeContext } from '../appearance/scope';
import type { Theme } from '../appearance/Theme.types';
import { subscribe } from '../facts/changes';
import type { CompiledSheet } from './compileSheet';
import type { Runtime } from './runtime';
import type { CheckedSheet, Sheet, UseStyles } from './Sheet.types';
import { sheetCache, variantValue, type VariantValues } from './sheetCache';

/** The props that could be variants, as text that is equal when they are. */
function signatureOf(props: VariantValues): string {
  const primitives = Object.entries(props ?? {}).filter(([, value]) => Object(value) !== value);
  return JSON.stringify(primitives.map(([prop]) => [prop, variantValue(props, prop)]));
}

function stylesOf({ styles, bind }: CompiledSheet, signature: string) {
  if (!bind) return styles;
  const props = Object.fromEntries(JSON.parse(signature));
  return bind((prop, value) => variantValue(props, prop) === value);
}

function create<const S extends Sheet>(
  build: (theme: Theme, rt: Runtime) => S & NoInfer<CheckedSheet<S>>,
): UseStyles<S> {
  const lookUp = sheetCache(build);
  function useStyles(props?: VariantValues) {
    const scope = useContext(ScopeContext);
    const sheet = useSyncExternalStore(
      subscribe,
      () => lookUp(props, scope, scope.readLive),
      () => lookUp(props, scope, scope.readStatic),
    );
    const signature = sheet.bind ? signatureOf(props) : '';
    return useMemo(() => stylesOf(sheet, signature), [sheet, signature]);
  }
  return useStyles as UseStyles<S>;
}

export const DynamicStyleSheet = {
  /** Returns a hook that gives the sheet's styles. The function must be pure, and runs lazily. */
  create,
};
