export { QueryError } from './QueryError';
