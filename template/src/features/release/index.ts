export { ReleaseWatcher } from './components/ReleaseWatcher';
