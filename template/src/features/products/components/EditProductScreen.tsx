import { EditScreen } from '@/components/resource/EditScreen';

import { productsFeature } from '../feature';
import { ProductForm } from './ProductForm';

export function EditProductScreen() {
  return <EditScreen feature={productsFeature} Form={ProductForm} />;
}
