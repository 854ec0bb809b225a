import { useAuthMethods, type SignIn } from 'keelson/auth';
import { Button } from 'keelson/ui';
import Wallet from 'lucide-react-native/icons/wallet';

import { useT } from '../messages';

/** The ways in that can also open an account. */
export function ProviderButtons({ flow }: { flow: SignIn }) {
  const t = useT();
  const { providers, firstFactors } = useAuthMethods();
  return (
    <>
      {providers.map(({ id, name, strategies }) => {
        const strategy = strategies.includes('id_token') ? 'id_token' : 'oauth';
        return (
          <Button
            key={id}
            variant="secondary"
            fullWidth
            label={t('signIn.continueWith', { name })}
            onPress={() => flow.attemptFirstFactor({ strategy, provider: id })}
          />
        );
      })}
      {firstFactors.includes('wallet') && (
        <Button
          variant="secondary"
          fullWidth
          icon={Wallet}
          label={t('signIn.wallet')}
          onPress={() => flow.attemptFirstFactor({ strategy: 'wallet' })}
        />
      )}
    </>
  );
}
