import { findApiUrl } from 'keelson/data';
import { getLanguage } from 'keelson/i18n';

export const connection = { apiUrl: findApiUrl, language: getLanguage };
