export { NewProductScreen as default } from '@/features/products/components/NewProductScreen';
