export { DeviceServices } from './components/DeviceServices';
