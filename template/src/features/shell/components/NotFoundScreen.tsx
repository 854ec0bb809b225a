import { router } from 'expo-router';
import { useTranslation } from 'keelson/i18n';
import { EmptyState, ScreenContainer } from 'keelson/ui';
import Compass from 'lucide-react-native/icons/compass';

import { PageTitle } from '@/components/PageTitle';

export function NotFoundScreen() {
  const { t } = useTranslation();
  return (
    <ScreenContainer width="narrow" centered>
      <PageTitle title={t('notFound.title')} />
      <EmptyState
        icon={Compass}
        level={1}
        title={t('notFound.title')}
        message={t('notFound.message')}
        action={{ label: t('notFound.home'), onPress: () => router.replace('/') }}
      />
    </ScreenContainer>
  );
}
