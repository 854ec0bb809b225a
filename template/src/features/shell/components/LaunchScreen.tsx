import { refreshSession } from 'keelson/auth';
import { useTranslation } from 'keelson/i18n';
import { DynamicStyleSheet } from 'keelson/style';
import { EmptyState, ScreenContainer } from 'keelson/ui';
import CloudOff from 'lucide-react-native/icons/cloud-off';
import { View } from 'react-native';

import { useErrorMessage } from '@/api/useErrorMessage';
import { Logo } from '@/components/Logo';

const useStyles = DynamicStyleSheet.create(() => ({ splash: { alignItems: 'center' } }));

/** The web's splash, and what every platform shows when it can't tell who is signed in. */
export function LaunchScreen({ error }: { error: Error | null }) {
  const { t } = useTranslation();
  const messageFor = useErrorMessage();
  const styles = useStyles();
  return (
    <ScreenContainer width="narrow" centered>
      {error ? (
        <EmptyState
          icon={CloudOff}
          title={t('launch.failed')}
          message={messageFor(error)}
          action={{ label: t('actions.retry'), onPress: refreshSession }}
        />
      ) : (
        <View style={styles.splash} testID="splash">
          <Logo />
        </View>
      )}
    </ScreenContainer>
  );
}
