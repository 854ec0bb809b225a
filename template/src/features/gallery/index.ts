export { GalleryScreen } from './components/GalleryScreen';
