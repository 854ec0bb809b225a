export { openEncryptedStorage } from './openEncryptedStorage';
