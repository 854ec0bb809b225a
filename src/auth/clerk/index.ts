export { clerkAdapter } from './clerkAdapter';
