export { BiometricGate } from './BiometricGate';
