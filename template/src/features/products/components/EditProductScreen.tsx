import { router, useLocalSearchParams } from 'expo-router';
import { ApiError } from 'keelson/data';
import { useTranslation } from 'keelson/i18n';
import { EmptyState, Loading, snackbar } from 'keelson/ui';
import PackageX from 'lucide-react-native/icons/package-x';

import { Page } from '@/components/Page';
import { QueryError } from '@/components/QueryError';

import { useProduct, useUpdateProduct } from '../hooks/useProducts';
import type { ProductInput } from '../schemas/product';
import { DeleteProduct } from './DeleteProduct';
import { ProductForm } from './ProductForm';

export function EditProductScreen() {
  const { id } = useLocalSearchParams<{ id: string }>();
  const { t } = useTranslation();
  const { data, error, refetch } = useProduct(id);
  const update = useUpdateProduct(id);
  const isGone = error instanceof ApiError && error.status === 404;
  const product = isGone ? undefined : data;

  async function save(input: ProductInput) {
    await update.mutateAsync(input);
    snackbar.show({ message: t('products.saved'), tone: 'success' });
    router.dismissTo('/products');
  }

  function content() {
    if (product) return <ProductForm key={product.id} product={product} onSave={save} />;
    if (isGone)
      return (
        <EmptyState
          icon={PackageX}
          title={t('products.gone.title')}
          message={t('products.gone.message')}
        />
      );
    return error ? <QueryError error={error} onRetry={refetch} /> : <Loading />;
  }

  return (
    <Page
      title={t('products.edit')}
      backTo="/products"
      actions={product && <DeleteProduct product={product} />}
    >
      {content()}
    </Page>
  );
}
