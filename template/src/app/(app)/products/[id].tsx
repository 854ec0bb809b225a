export { EditProductScreen as default } from '@/features/products/components/EditProductScreen';
