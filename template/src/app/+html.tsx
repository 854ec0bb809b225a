export { Document as default } from '@/features/shell/components/Document';
