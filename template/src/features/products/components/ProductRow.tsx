import type { Shown } from 'keelson/data';
import { useFormat } from 'keelson/i18n';

import { ItemRow } from '@/components/resource/ItemRow';

import { CURRENCY } from '../currency';
import { productsFeature } from '../feature';
import type { Product } from '../schemas/product';

export function ProductRow({ item }: { item: Shown<Product> }) {
  const format = useFormat();
  return (
    <ItemRow
      feature={productsFeature}
      item={item}
      subtitle={item.category}
      value={format.money(item.priceCents, CURRENCY)}
      testID="product-row"
    />
  );
}
