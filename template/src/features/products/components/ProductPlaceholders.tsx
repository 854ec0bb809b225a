import { router } from 'expo-router';
import { useTranslation } from 'keelson/i18n';
import { EmptyState, Skeleton } from 'keelson/ui';
import PackageOpen from 'lucide-react-native/icons/package-open';
import SearchX from 'lucide-react-native/icons/search-x';
import { View } from 'react-native';

import { useStyles } from './ProductList.styles';

export function LoadingProducts() {
  const { t } = useTranslation();
  const styles = useStyles();
  return (
    <View role="progressbar" aria-label={t('products.loading')} accessible>
      {[1, 2, 3].map((row) => (
        <View key={row} style={styles.inset}>
          <Skeleton width="55%" />
          <Skeleton width="25%" />
        </View>
      ))}
    </View>
  );
}

export function NoProducts({ query }: { query?: string }) {
  const { t } = useTranslation();
  return query ? (
    <EmptyState
      icon={SearchX}
      title={t('products.noMatch.title')}
      message={t('products.noMatch.message', { query })}
    />
  ) : (
    <EmptyState
      icon={PackageOpen}
      title={t('products.empty.title')}
      message={t('products.empty.message')}
      action={{
        label: t('products.empty.action'),
        onPress: () => router.push('/products/new', { withAnchor: true }),
      }}
    />
  );
}
