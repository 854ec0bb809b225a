export { ProductListScreen as default } from '@/features/products/components/ProductListScreen';
