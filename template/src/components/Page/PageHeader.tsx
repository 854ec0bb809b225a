import { router, type Href } from 'expo-router';
import { useTranslation } from 'keelson/i18n';
import { IconButton, Text } from 'keelson/ui';
import ArrowLeft from 'lucide-react-native/icons/arrow-left';
import type { ReactNode } from 'react';
import { View } from 'react-native';

import { PageTitle } from '../PageTitle';
import { useStyles } from './PageHeader.styles';

export interface PageHeaderProps {
  /** The page's heading, and the browser tab's name. */
  title: string;
  /** A line under the heading. */
  lead?: string;
  /** Shows a back button that leads here. */
  backTo?: Href;
  /** Buttons at the end of the heading's row. */
  actions?: ReactNode;
}

export function PageHeader({ title, lead, backTo, actions }: PageHeaderProps) {
  const { t } = useTranslation();
  const styles = useStyles();
  return (
    <View style={styles.header}>
      <PageTitle title={title} />
      <View style={styles.lead}>
        {backTo && (
          <IconButton
            icon={ArrowLeft}
            label={t('actions.back')}
            onPress={() => router.dismissTo(backTo)}
          />
        )}
        <View style={styles.titles}>
          <Text variant="title" level={1}>
            {title}
          </Text>
          {lead ? <Text tone="secondary">{lead}</Text> : null}
        </View>
      </View>
      {actions}
    </View>
  );
}
