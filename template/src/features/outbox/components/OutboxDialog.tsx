import { useOutbox, type UnsentWrite } from 'keelson/data';
import { useTranslation } from 'keelson/i18n';
import { DynamicStyleSheet } from 'keelson/style';
import { Button, Card, Dialog, Text } from 'keelson/ui';
import { View } from 'react-native';

import { UnsentBadge } from '@/components/resource/UnsentBadge';

/** Hundreds may be waiting. Refused ones come first, and the rest need no decision. */
const MAX_SHOWN = 30;

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }) => ({
  row: { flexDirection: 'row', flexWrap: 'wrap', alignItems: 'center', gap: spacing.sm },
  title: { flex: 1 },
}));

function WriteCard({ write: { id, kind, label, failure } }: { write: UnsentWrite }) {
  const { t } = useTranslation();
  const styles = useStyles();
  const { retry, discard } = useOutbox();
  const isConflict = failure?.code === 'CONFLICT' && kind === 'update';

  return (
    <Card padding="sm">
      <View style={styles.row}>
        <Text weight="medium" style={styles.title}>
          {t(`outbox.kinds.${kind}`, { label })}
        </Text>
        <UnsentBadge state={failure ? 'refused' : 'waiting'} />
      </View>
      {failure && (
        <>
          <Text variant="label" weight="regular" tone="secondary">
            {[failure.message, ...Object.values(failure.fields)].join(' ')}
          </Text>
          <View style={styles.row}>
            <Button
              size="sm"
              label={t(isConflict ? 'outbox.keepMine' : 'actions.retry')}
              onPress={() => retry(id)}
            />
            <Button
              size="sm"
              variant="secondary"
              label={t('outbox.discard')}
              onPress={() => discard(id)}
            />
          </View>
        </>
      )}
    </Card>
  );
}

export function OutboxDialog(props: { open: boolean; onOpenChange(open: boolean): void }) {
  const { t } = useTranslation();
  const { writes } = useOutbox();
  const shown = [
    ...writes.filter(({ failure }) => failure),
    ...writes.filter(({ failure }) => !failure),
  ];

  return (
    <Dialog {...props} title={t('outbox.title')} description={t('outbox.lead')}>
      {shown.slice(0, MAX_SHOWN).map((write) => (
        <WriteCard key={write.id} write={write} />
      ))}
    </Dialog>
  );
}
