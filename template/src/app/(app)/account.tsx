export { AccountScreen as default } from '@/features/shell/components/AccountScreen';
