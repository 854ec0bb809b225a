import Package from 'lucide-react-native/icons/package';

import { products } from './services/products';

export const productsFeature = {
  resource: products,
  words: 'products',
  href: '/products',
  icon: Package,
} as const;
