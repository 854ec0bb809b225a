export { TabLayout as default } from '@/features/shell/components/TabLayout';
