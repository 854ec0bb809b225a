import { lazy, Suspense } from 'react';
import { StyleSheet, Text, View } from 'react-native';

import { configureI18n, LanguageProvider, useFormat, useTranslation } from '../index';

configureI18n({ resources: { en: { title: 'Products' }, ar: { title: 'المنتجات' } } });

const styles = StyleSheet.create({ row: { marginStart: 7 } });

function Row({ id }) {
  const { t } = useTranslation();
  const { money, date } = useFormat();
  return (
    <View id={id} style={styles.row}>
      <Text>{`${t('title')} ${money(123450, 'USD')} ${date(0)}`}</Text>
    </View>
  );
}

const chunk = Promise.withResolvers();
export const loadChunk = () => chunk.resolve({ default: Row });
const LateRow = typeof document === 'undefined' ? Row : lazy(() => chunk.promise);

/** A page with one part whose code reaches the browser after the rest has hydrated. */
export function StaticPage() {
  return (
    <LanguageProvider>
      <Row id="early" />
      <Suspense>
        <LateRow id="late" />
      </Suspense>
    </LanguageProvider>
  );
}
