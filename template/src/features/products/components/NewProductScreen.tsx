import { NewScreen } from '@/components/resource/NewScreen';

import { productsFeature } from '../feature';
import { ProductForm } from './ProductForm';

export function NewProductScreen() {
  return <NewScreen feature={productsFeature} Form={ProductForm} />;
}
