export { HomeScreen as default } from '@/features/home/components/HomeScreen';
