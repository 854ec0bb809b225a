import { defineMessages } from 'keelson/i18n';

import ar from './locales/ar.json';
import en from './locales/en.json';

export const { t } = defineMessages('clerk', { en, ar });
