import { ListScreen } from '@/components/resource/ListScreen';

import { productsFeature } from '../feature';
import { ProductRow } from './ProductRow';

export function ProductListScreen() {
  return <ListScreen feature={productsFeature} Row={ProductRow} testID="product-list" />;
}
