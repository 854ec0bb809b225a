import { signOut, useBiometricLock } from 'keelson/auth';
import { DynamicStyleSheet } from 'keelson/style';
import { EmptyState, ScreenContainer, snackbar } from 'keelson/ui';
import Lock from 'lucide-react-native/icons/lock';
import { useEffect, useEffectEvent, type PropsWithChildren } from 'react';
import { View } from 'react-native';

import { Links } from '../AuthView/Step';
import { useT } from '../messages';
import { LockLayer } from './LockLayer';

const useStyles = DynamicStyleSheet.create(() => ({
  content: { flex: 1, variants: { isLocked: { true: { display: 'none' } } } },
}));

function LockScreen({ unlock }: Pick<ReturnType<typeof useBiometricLock>, 'unlock'>) {
  const t = useT();

  async function ask() {
    if ((await unlock(t('lock.prompt'))) === 'changed')
      snackbar.show({ message: t('lock.changed') });
  }
  const askAtOnce = useEffectEvent(ask);
  useEffect(() => void askAtOnce(), []);

  return (
    <ScreenContainer width="narrow" centered>
      <EmptyState
        icon={Lock}
        level={1}
        title={t('lock.title')}
        action={{ label: t('lock.unlock'), onPress: ask }}
      />
      <Links links={[{ label: t('actions.signOut'), onPress: signOut }]} />
    </ScreenContainer>
  );
}

/** Hides its children while the biometric lock is on. They stay mounted, so nothing typed is lost. */
export function BiometricGate({ children }: PropsWithChildren) {
  const { isLocked, unlock } = useBiometricLock();
  const styles = useStyles({ isLocked });
  return (
    <>
      <View style={styles.content}>{children}</View>
      {isLocked && (
        <LockLayer>
          <LockScreen unlock={unlock} />
        </LockLayer>
      )}
    </>
  );
}
