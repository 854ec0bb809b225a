export { AuthView, type AuthViewProps } from './AuthView';
