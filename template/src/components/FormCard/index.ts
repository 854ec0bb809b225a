export { FormCard } from './FormCard';
