import { UserProfileView } from 'keelson/account';
import { useTranslation } from 'keelson/i18n';

import { Page } from '@/components/Page';

export function AccountScreen() {
  const { t } = useTranslation();
  return (
    <Page title={t('settings.account')}>
      <UserProfileView />
    </Page>
  );
}
