import { configureI18n } from 'keelson/i18n';

import ar from './ar.json';
import en from './en.json';

type AppMessages = typeof en;

declare module 'keelson/i18n' {
  interface Translations extends AppMessages {}
}

configureI18n({ resources: { en, ar } });
