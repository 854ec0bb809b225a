import { Card, Divider } from 'keelson/ui';
import { Fragment } from 'react';

import { QueryError } from '@/components/QueryError';

import { useProductList } from '../hooks/useProducts';
import { LoadingProducts, NoProducts } from './ProductPlaceholders';
import { ProductRow } from './ProductRow';

export function RecentProducts({ count }: { count: number }) {
  const { data, error, refetch } = useProductList();
  if (!data && error) return <QueryError error={error} onRetry={refetch} />;

  return (
    <Card padding="none">
      {!data && <LoadingProducts />}
      {data?.length === 0 && <NoProducts />}
      {data?.slice(0, count).map((product, index) => (
        <Fragment key={product.id}>
          {index > 0 && <Divider />}
          <ProductRow product={product} />
        </Fragment>
      ))}
    </Card>
  );
}
