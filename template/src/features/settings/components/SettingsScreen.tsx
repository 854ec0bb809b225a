import { useTranslation } from 'keelson/i18n';

import { Page } from '@/components/Page';
import { Section } from '@/components/Section';

import { AccountCard } from './AccountCard';
import { DeviceSection } from './DeviceSection';
import { PreferencesCard } from './PreferencesCard';

export function SettingsScreen() {
  const { t } = useTranslation();
  return (
    <Page title={t('settings.title')}>
      <Section title={t('settings.account')}>
        <AccountCard />
      </Section>
      <Section title={t('settings.preferences')}>
        <PreferencesCard />
      </Section>
      <DeviceSection />
    </Page>
  );
}
