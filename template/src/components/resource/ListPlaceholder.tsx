import { router } from 'expo-router';
import { useTranslation } from 'keelson/i18n';
import { EmptyState, Skeleton } from 'keelson/ui';
import SearchX from 'lucide-react-native/icons/search-x';
import type { ComponentProps } from 'react';
import { View } from 'react-native';

import type { Feature } from './Feature';
import { useStyles } from './resource.styles';
import { Unavailable } from './Unavailable';

interface ListPlaceholderProps {
  feature: Omit<Feature, 'resource'>;
  list: ComponentProps<typeof Unavailable>;
  query?: string;
}

/** What a list shows in place of rows: that it is loading, out of reach, empty or has no match. */
export function ListPlaceholder({
  feature: { words, href, icon },
  list,
  query,
}: ListPlaceholderProps) {
  const { t } = useTranslation();
  const styles = useStyles();

  if (list.status === 'loading') {
    return (
      <View role="progressbar" aria-label={t('resource.loading')} accessible>
        {[1, 2, 3].map((row) => (
          <View key={row} style={styles.inset}>
            <Skeleton width="55%" />
            <Skeleton width="25%" />
          </View>
        ))}
      </View>
    );
  }
  if (list.status !== 'ready') return <Unavailable {...list} />;
  if (query)
    return (
      <EmptyState
        icon={SearchX}
        title={t('resource.noMatch.title')}
        message={t('resource.noMatch.message', { query })}
      />
    );

  const add = () => router.push(`${href}/new`, { withAnchor: true });
  return (
    <EmptyState
      icon={icon}
      title={t(`${words}.empty.title`)}
      message={t('resource.empty')}
      action={{ label: t(`${words}.empty.action`), onPress: add }}
    />
  );
}
