export { DynamicColor, DynamicColorProvider } from './DynamicColor';
