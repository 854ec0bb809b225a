import {
  createContext,
  memo,
  use,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { StyleSheet, View } from 'react-native';

import type { LanguageProviderProps } from './LanguageProvider.types';
import { getLanguageState, getStaticLanguageState, publishLanguage } from './languageStore';
import { useDirection } from './useLanguage';

const Content = createContext<ReactNode>(null);

const neverChanges = () => () => {};

function ContentOutlet() {
  return use(Content);
}

/**
 * Changes once, straight after hydration, for a reader whose direction is not the static page's.
 * React doesn't always pass a context change on to a Suspense boundary that has yet to hydrate,
 * which would then keep the static page's class names. Mounting afresh leaves no such boundary.
 */
function useMountKey() {
  const [firstDirection] = useState(() => getLanguageState().direction);
  return useSyncExternalStore(
    neverChanges,
    () => firstDirection,
    () => getStaticLanguageState().direction,
  );
}

// `dir` sets react-native-web's locale context, by which logical styles flip. It is always given,
// because adding it later would remount the subtree. Each render of this view makes a new context
// value and so renders every View and Text below it, which is why the children go around it.
const DirectedView = memo(function DirectedView({ style }: Pick<LanguageProviderProps, 'style'>) {
  const webProps = { dir: useDirection() };
  const mountKey = useMountKey();
  return (
    <View {...webProps} style={[styles.root, style]}>
      <ContentOutlet key={mountKey} />
    </View>
  );
});

/** Lays out its children in the language's direction. Wrap the app, and each modal's content. */
export function LanguageProvider({ children, style }: LanguageProviderProps) {
  useLayoutEffect(() => publishLanguage(), []);
  return (
    <Content value={children}>
      <DirectedView style={style} />
    </Content>
  );
}

const styles = StyleSheet.create({ root: { flex: 1, pointerEvents: 'box-none' } });
