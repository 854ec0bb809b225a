// Takes the place of the starter's module. A test gives the settings, so one build serves them all.
import { supabaseAdapter } from 'keelson/auth/supabase';
import { getLanguage } from 'keelson/i18n';

const { url, publishableKey } = globalThis.supabaseSettings ?? {};

export const adapter = supabaseAdapter({ url, publishableKey, language: getLanguage });
