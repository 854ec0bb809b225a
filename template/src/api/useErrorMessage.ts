import { ApiError } from 'keelson/data';
import { useTranslation } from 'keelson/i18n';

const UNANSWERED = ['NETWORK', 'TIMEOUT', 'BAD_RESPONSE'];

/** Words for a failed request: the server's own when it answered, the app's when it didn't. */
export function useErrorMessage() {
  const { t } = useTranslation();
  return (error: unknown) => {
    if (!(error instanceof ApiError)) return t('errors.unexpected');
    if (error.code === 'STORAGE_FULL') return t('errors.storageFull');
    return UNANSWERED.includes(error.code) ? t('errors.offline') : error.message;
  };
}
