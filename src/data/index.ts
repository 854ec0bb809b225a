export { ApiError } from '../http';
export { createApiFetch } from './createApiFetch';
export { createQueryKeys } from './createQueryKeys';
export { DataProvider } from './DataProvider';
export { findApiUrl } from './findApiUrl';
