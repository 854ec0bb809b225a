import { useIsOnline, useOutbox } from 'keelson/data';
import { useTranslation } from 'keelson/i18n';
import { DynamicStyleSheet } from 'keelson/style';
import { Button, Icon, Text } from 'keelson/ui';
import CloudAlert from 'lucide-react-native/icons/cloud-alert';
import CloudOff from 'lucide-react-native/icons/cloud-off';
import { useState } from 'react';
import { View } from 'react-native';

import { OutboxDialog } from './OutboxDialog';

const useStyles = DynamicStyleSheet.create(({ colors, metrics: { spacing } }) => ({
  banner: {
    flexDirection: 'row',
    alignItems: 'center',
    gap: spacing.sm,
    paddingHorizontal: spacing.lg,
    backgroundColor: colors.state.warningBackground,
    variants: { isRefused: { true: { backgroundColor: colors.state.errorBackground } } },
  },
  review: { alignSelf: 'center' },
  message: { flex: 1, paddingVertical: spacing.md },
}));

/** Says when the device is offline, and when changes are waiting or were refused. */
export function OutboxBanner() {
  const { t } = useTranslation();
  const isOnline = useIsOnline();
  const { writes, isStalled } = useOutbox();
  const [isReviewing, setReviewing] = useState(false);
  const refused = writes.filter(({ failure }) => failure).length;
  const styles = useStyles({ isRefused: refused > 0 });

  // Online, a write is gone before anyone could read about it.
  const isWaiting = writes.length > 0 && (isStalled || !isOnline);
  const sentences = [
    !isOnline && t('outbox.offline'),
    refused > 0
      ? t('outbox.refusedCount', { count: refused })
      : isWaiting && t('outbox.waitingCount', { count: writes.length }),
  ].filter(Boolean);

  if (isReviewing && writes.length === 0) setReviewing(false);

  return (
    <View role="status">
      {sentences.length > 0 && (
        <View style={styles.banner}>
          <Icon icon={refused > 0 ? CloudAlert : CloudOff} size="sm" />
          <Text variant="label" style={styles.message}>
            {sentences.join(' ')}
          </Text>
          {writes.length > 0 && (
            <Button
              variant="ghost"
              style={styles.review}
              size="sm"
              label={t('outbox.review')}
              onPress={() => setReviewing(true)}
            />
          )}
        </View>
      )}
      <OutboxDialog open={isReviewing} onOpenChange={setReviewing} />
    </View>
  );
}
