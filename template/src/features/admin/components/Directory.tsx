import { Button, Card, Divider, EmptyState, IconButton, SearchBar } from 'keelson/ui';
import type { IconSource } from 'keelson/ui';
import RefreshCw from 'lucide-react-native/icons/refresh-cw';
import SearchX from 'lucide-react-native/icons/search-x';
import { Fragment, useState, type ComponentType } from 'react';
import { View } from 'react-native';

import { QueryError } from '@/components/QueryError';

import { useAdminList, type ListKind, type LoadPage } from '../hooks/useAdmin';
import { useSettledText } from '../hooks/useSettledText';
import { useT } from '../locales';
import { useStyles } from './Admin.styles';
import { LoadingRows } from './LoadingRows';

interface DirectoryProps<Item> {
  /** Names the list's words and its cache. */
  kind: ListKind;
  /** Shown while the list is empty. */
  icon: IconSource;
  /** Fetches one page. */
  load: LoadPage<Item>;
  /** Draws one item. */
  Row: ComponentType<{ item: Item }>;
}

/** A list to search and page through. */
export function Directory<Item extends { id: string }>(props: DirectoryProps<Item>) {
  const { kind, icon, load, Row } = props;
  const t = useT();
  const styles = useStyles();
  const [text, setText] = useState('');
  const query = useSettledText(text.trim());
  const list = useAdminList(kind, load, query);

  const refresh = () => void list.refetch();
  const loadMore = () => void list.fetchNextPage({ cancelRefetch: false });
  const isEmpty = list.data?.length === 0;
  const isLoading = list.isPending || (isEmpty && list.isPlaceholderData);
  const empty = query
    ? { icon: SearchX, title: t('noMatch.title'), message: t('noMatch.message', { query }) }
    : { icon, title: t(`${kind}.emptyTitle`), message: t(`${kind}.emptyMessage`) };

  return (
    <View style={styles.directory}>
      <View style={styles.search}>
        <SearchBar
          label={t(`${kind}.search`)}
          value={text}
          onChangeText={setText}
          style={styles.fill}
        />
        <IconButton
          icon={RefreshCw}
          label={t('refresh')}
          loading={list.isRefetching}
          onPress={refresh}
        />
      </View>
      {list.error && !list.isFetchNextPageError && (
        <QueryError error={list.error} onRetry={refresh} />
      )}
      {(isLoading || list.data) && (
        <Card padding="none">
          {isLoading && <LoadingRows label={t(`${kind}.loading`)} />}
          {isEmpty && !isLoading && <EmptyState {...empty} />}
          {list.data?.map((item, index) => (
            <Fragment key={item.id}>
              {index > 0 && <Divider />}
              <Row item={item} />
            </Fragment>
          ))}
        </Card>
      )}
      {list.isFetchNextPageError && <QueryError error={list.error} onRetry={loadMore} />}
      {list.hasNextPage && !list.isFetchNextPageError && (
        <Button
          variant="secondary"
          label={t('more')}
          loading={list.isFetchingNextPage}
          onPress={loadMore}
          style={styles.more}
        />
      )}
    </View>
  );
}
