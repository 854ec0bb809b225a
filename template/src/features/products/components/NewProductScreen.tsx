import { router } from 'expo-router';
import { useTranslation } from 'keelson/i18n';
import { snackbar } from 'keelson/ui';

import { Page } from '@/components/Page';

import { useCreateProduct } from '../hooks/useProducts';
import type { ProductInput } from '../schemas/product';
import { ProductForm } from './ProductForm';

export function NewProductScreen() {
  const { t } = useTranslation();
  const create = useCreateProduct();

  async function save(input: ProductInput) {
    await create.mutateAsync(input);
    snackbar.show({ message: t('products.created'), tone: 'success' });
    router.dismissTo('/products');
  }

  return (
    <Page title={t('products.new')} backTo="/products">
      <ProductForm onSave={save} />
    </Page>
  );
}
