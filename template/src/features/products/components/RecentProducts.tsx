import { useResourceList } from 'keelson/data';
import { Card, Divider } from 'keelson/ui';
import { Fragment } from 'react';

import { ListPlaceholder } from '@/components/resource/ListPlaceholder';

import { productsFeature } from '../feature';
import { products } from '../services/products';
import { ProductRow } from './ProductRow';

export function RecentProducts({ count }: { count: number }) {
  const list = useResourceList(products);
  return (
    <Card padding="none">
      {list.items.length === 0 && <ListPlaceholder feature={productsFeature} list={list} />}
      {list.items.slice(0, count).map((item, index) => (
        <Fragment key={item.id}>
          {index > 0 && <Divider />}
          <ProductRow item={item} />
        </Fragment>
      ))}
    </Card>
  );
}
