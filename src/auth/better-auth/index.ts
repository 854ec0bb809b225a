export { betterAuthAdapter } from './betterAuthAdapter';
