import { AuthView } from 'keelson/account';
import { useTranslation } from 'keelson/i18n';

import { Logo } from '@/components/Logo';
import { PageTitle } from '@/components/PageTitle';

export function AuthScreen({ mode }: { mode: 'signIn' | 'signUp' }) {
  const { t } = useTranslation();
  return (
    <>
      <PageTitle title={t(`auth.${mode}`)} />
      <AuthView
        mode={mode}
        switchHref={mode === 'signIn' ? '/sign-up' : '/sign-in'}
        logo={<Logo />}
      />
    </>
  );
}
