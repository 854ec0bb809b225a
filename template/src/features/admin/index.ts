export { AdminScreen } from './components/AdminScreen';
