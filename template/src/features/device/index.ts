export { DeviceServices } from './components/DeviceServices';
export { useT as useDeviceT } from './locales';
