import { router } from 'expo-router';
import { useResourceWrites } from 'keelson/data';
import { useTranslation } from 'keelson/i18n';
import { Button, Dialog, IconButton, snackbar } from 'keelson/ui';
import Trash from 'lucide-react-native/icons/trash';

import { useErrorMessage } from '@/api/useErrorMessage';

import type { Feature } from './Feature';

export function DeleteButton<Item extends { id: string }, Input>({
  feature: { resource, words, href },
  item,
}: {
  feature: Feature<Item, Input>;
  item: Item;
}) {
  const { t } = useTranslation();
  const messageFor = useErrorMessage();
  const { remove } = useResourceWrites(resource);

  function confirm(close: () => void) {
    close();
    router.dismissTo(href);
    remove(item).then(
      () => snackbar.show({ message: t(`${words}.deleted`) }),
      (error: unknown) => snackbar.show({ message: messageFor(error), tone: 'error' }),
    );
  }

  return (
    <Dialog
      role="alertdialog"
      title={t(`${words}.delete.title`)}
      description={t('resource.deleteWarning', { name: resource.label(item) })}
      trigger={(props) => <IconButton icon={Trash} label={t(`${words}.delete.open`)} {...props} />}
      actions={({ close }) => (
        <>
          <Button variant="secondary" label={t('actions.cancel')} onPress={close} />
          <Button variant="danger" label={t('actions.delete')} onPress={() => confirm(close)} />
        </>
      )}
    />
  );
}
