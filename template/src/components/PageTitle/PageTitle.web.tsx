import Head from 'expo-router/head';
import { useTranslation } from 'keelson/i18n';

export function PageTitle({ title }: { title?: string }) {
  const { t } = useTranslation();
  const app = t('app.name');
  return (
    <Head>
      <title>{title ? t('app.pageTitle', { title, app }) : app}</title>
    </Head>
  );
}
