export { ApiError } from './ApiError';
export { readError } from './readError';
export { originOf, send, type Connection } from './send';
