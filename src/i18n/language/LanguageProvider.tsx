import { useLayoutEffect } from 'react';
import { StyleSheet, View } from 'react-native';

import type { LanguageProviderProps } from './LanguageProvider.types';
import { publishLanguage } from './languageStore';
import { useDirection } from './useLanguage';

/** Lays out its children in the language's direction. Wrap the app, and each modal's content. */
export function LanguageProvider({ children, style }: LanguageProviderProps) {
  const direction = useDirection();
  useLayoutEffect(() => publishLanguage(), []);
  return <View style={[styles.root, styles[direction], style]}>{children}</View>;
}

const styles = StyleSheet.create({
  root: { flex: 1, pointerEvents: 'box-none' },
  ltr: { direction: 'ltr' },
  rtl: { direction: 'rtl' },
});
