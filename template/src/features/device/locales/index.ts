import { defineMessages } from 'keelson/i18n';

import ar from './ar.json';
import en from './en.json';

export const { t, useT } = defineMessages('device', { en, ar });
