export { RecentProducts } from './components/RecentProducts';
