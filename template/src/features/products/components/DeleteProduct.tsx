import { router } from 'expo-router';
import { useTranslation } from 'keelson/i18n';
import { Alert, Button, Dialog, IconButton, snackbar } from 'keelson/ui';
import Trash from 'lucide-react-native/icons/trash';
import { useState } from 'react';

import { useErrorMessage } from '@/api/useErrorMessage';

import { useDeleteProduct } from '../hooks/useProducts';
import type { Product } from '../schemas/product';

export function DeleteProduct({ product }: { product: Product }) {
  const { t } = useTranslation();
  const messageFor = useErrorMessage();
  const remove = useDeleteProduct(product.id);
  const [isAsking, setAsking] = useState(false);

  function leave() {
    setAsking(false);
    snackbar.show({ message: t('products.deleted') });
    router.dismissTo('/products');
  }

  return (
    <>
      <IconButton icon={Trash} label={t('products.delete.open')} onPress={() => setAsking(true)} />
      <Dialog
        open={isAsking}
        onOpenChange={setAsking}
        role="alertdialog"
        title={t('products.delete.title')}
        description={t('products.delete.message', { name: product.name })}
        actions={
          <>
            <Button
              variant="secondary"
              label={t('actions.cancel')}
              onPress={() => setAsking(false)}
            />
            <Button
              variant="danger"
              label={t('actions.delete')}
              loading={remove.isPending}
              onPress={() => remove.mutate(undefined, { onSuccess: leave })}
            />
          </>
        }
      >
        {remove.error && <Alert tone="error" message={messageFor(remove.error)} />}
      </Dialog>
    </>
  );
}
