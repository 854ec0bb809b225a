import { Link } from 'expo-router';
import { useAuthStore } from 'keelson/auth';
import { useTranslation } from 'keelson/i18n';
import { Button } from 'keelson/ui';

import { Page } from '@/components/Page';
import { Section } from '@/components/Section';
import { RecentProducts } from '@/features/products';

import { Shortcuts } from './Shortcuts';

export function HomeScreen() {
  const { t } = useTranslation();
  const name = useAuthStore((state) => state.session?.user.name);
  const email = useAuthStore((state) => state.session?.user.email);

  const seeAll = (
    <Link href="/products" asChild>
      <Button variant="ghost" size="sm" label={t('home.seeAll')} />
    </Link>
  );

  return (
    <Page
      title={name ? t('home.welcomeName', { name }) : t('home.welcome')}
      lead={email ? t('home.signedInAs', { email }) : undefined}
    >
      <Shortcuts />
      <Section title={t('home.recent')} action={seeAll}>
        <RecentProducts count={4} />
      </Section>
    </Page>
  );
}
