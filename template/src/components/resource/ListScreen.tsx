import { FlashList } from '@shopify/flash-list';
import { Link } from 'expo-router';
import { useIsOnline, useResourceList, type Shown } from 'keelson/data';
import { useTranslation } from 'keelson/i18n';
import { Button, Card, Divider, IconButton, Loading, SearchBar } from 'keelson/ui';
import Plus from 'lucide-react-native/icons/plus';
import RefreshCw from 'lucide-react-native/icons/refresh-cw';
import { useState, type ComponentType } from 'react';
import { View } from 'react-native';

import { Page } from '../Page';
import { QueryError } from '../QueryError';
import type { Feature } from './Feature';
import { ListPlaceholder } from './ListPlaceholder';
import { useStyles } from './resource.styles';
import { useSearch } from './useSearch';

interface ListScreenProps<Item extends { id: string }, Input> {
  feature: Feature<Item, Input>;
  Row: ComponentType<{ item: Shown<Item> }>;
  testID?: string;
}

/** A feature's items: searchable, paged, and refreshed by a pull or a button. */
export function ListScreen<Item extends { id: string }, Input>({
  feature,
  Row,
  testID,
}: ListScreenProps<Item, Input>) {
  const { resource, words, href } = feature;
  const { t } = useTranslation();
  const styles = useStyles();
  const search = useSearch();
  const list = useResourceList(resource, search.query);
  const isOnline = useIsOnline();
  const [isRefreshing, setRefreshing] = useState(false);

  async function refresh() {
    setRefreshing(true);
    await list.refresh();
    setRefreshing(false);
  }

  const add = (
    <Link href={`${href}/new`} asChild>
      <Button icon={Plus} label={t(`${words}.new`)} />
    </Link>
  );
  // Without rows the placeholder tells of a failure, and offline the banner does.
  const showsError = list.error && isOnline && (list.items.length > 0 || list.status === 'ready');

  return (
    <Page title={t(`${words}.title`)} actions={add} scroll={false}>
      <View style={styles.search}>
        <SearchBar
          label={t(`${words}.search`)}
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
      {showsError && <QueryError error={list.error} onRetry={refresh} />}
      <Card padding="none" style={styles.list}>
        <FlashList
          data={list.items}
          keyExtractor={(item) => item.id}
          renderItem={({ item }) => <Row item={item} />}
          ItemSeparatorComponent={Divider}
          ListEmptyComponent={
            <ListPlaceholder feature={feature} list={list} query={search.query} />
          }
          ListFooterComponent={list.isLoadingMore ? <Loading style={styles.inset} /> : null}
          onEndReached={list.loadMore}
          refreshing={isRefreshing}
          onRefresh={refresh}
          keyboardShouldPersistTaps="handled"
          // New items come in at the top, and should be seen there.
          maintainVisibleContentPosition={{ disabled: true }}
          testID={testID}
        />
      </Card>
    </Page>
  );
}
