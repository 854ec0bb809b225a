export { NotFoundScreen as default } from '@/features/shell/components/NotFoundScreen';
