export { readExternalCaller } from './readExternalCaller.ts';
