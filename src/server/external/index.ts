export { readExternalCaller } from './readExternalCaller.ts';
export { readExternalSettings, type ExternalSettings } from './settings.ts';
