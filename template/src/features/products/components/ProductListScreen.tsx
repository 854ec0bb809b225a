import { FlashList } from '@shopify/flash-list';
import { Link } from 'expo-router';
import { useTranslation } from 'keelson/i18n';
import { Button, Card, Divider, IconButton, Loading, SearchBar } from 'keelson/ui';
import Plus from 'lucide-react-native/icons/plus';
import RefreshCw from 'lucide-react-native/icons/refresh-cw';
import { useState } from 'react';
import { View } from 'react-native';

import { Page } from '@/components/Page';
import { QueryError } from '@/components/QueryError';

import { useProductList } from '../hooks/useProducts';
import { useSearch } from '../hooks/useSearch';
import { useStyles } from './ProductList.styles';
import { LoadingProducts, NoProducts } from './ProductPlaceholders';
import { ProductRow } from './ProductRow';

export function ProductListScreen() {
  const { t } = useTranslation();
  const styles = useStyles();
  const search = useSearch();
  const list = useProductList(search.query);
  const [isRefreshing, setRefreshing] = useState(false);

  async function refresh() {
    setRefreshing(true);
    await list.refetch();
    setRefreshing(false);
  }

  function loadMore() {
    if (list.hasNextPage) void list.fetchNextPage({ cancelRefetch: false });
  }

  const newProduct = (
    <Link href="/products/new" asChild>
      <Button icon={Plus} label={t('products.new')} />
    </Link>
  );

  return (
    <Page title={t('products.title')} actions={newProduct} scroll={false}>
      <View style={styles.search}>
        <SearchBar
          label={t('products.search')}
          value={search.text}
          onChangeText={search.setText}
          style={styles.searchBar}
        />
        <IconButton
          icon={RefreshCw}
          label={t('actions.refresh')}
          loading={isRefreshing}
          onPress={refresh}
        />
      </View>
      {list.error && (
        <QueryError error={list.error} onRetry={list.isFetchNextPageError ? loadMore : refresh} />
      )}
      <Card padding="none" style={styles.list}>
        {list.isPending && <LoadingProducts />}
        {list.data && (
          <FlashList
            data={list.data}
            keyExtractor={(product) => product.id}
            renderItem={({ item }) => <ProductRow product={item} />}
            ItemSeparatorComponent={Divider}
            ListEmptyComponent={
              list.isPlaceholderData ? <LoadingProducts /> : <NoProducts query={search.query} />
            }
            ListFooterComponent={list.isFetchingNextPage ? <Loading style={styles.inset} /> : null}
            onEndReached={loadMore}
            refreshing={isRefreshing}
            onRefresh={refresh}
            keyboardShouldPersistTaps="handled"
            // New products come in at the top, and should be seen there.
            maintainVisibleContentPosition={{ disabled: true }}
            testID="product-list"
          />
        )}
      </Card>
    </Page>
  );
}
