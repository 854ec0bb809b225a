import { useAuthMethods } from 'keelson/auth';
import Globe from 'lucide-react-native/icons/globe';
import Wallet from 'lucide-react-native/icons/wallet';

import { ActionDialog } from '../../actions/ActionDialog';
import { useConfirm } from '../../actions/useConfirm';
import { useT } from '../../messages';
import { Row, Rows } from '../../Rows';
import type { SectionProps } from '../SectionProps';

export function ConnectionsSection({ account, details: { connections }, open }: SectionProps) {
  const t = useT();
  const confirm = useConfirm(open);
  const { providers, firstFactors } = useAuthMethods();
  const { connect, connectWallet, disconnect } = account;

  const nameOf = (id: string) =>
    id === 'wallet'
      ? t('connections.wallet')
      : (providers.find((provider) => provider.id === id)?.name ?? id);
  const iconOf = (id: string) => (id === 'wallet' ? Wallet : Globe);

  function offer(id: string, act: () => Promise<void>) {
    if (connections.some(({ provider }) => provider === id)) return null;
    const [label, name] = [t('actions.connect'), nameOf(id)];
    const onPress = () =>
      open((control) => (
        <ActionDialog
          {...control}
          title={t('actions.named', { action: label, name })}
          description={t('connections.lead')}
          submitLabel={t('actions.continue')}
          onSubmit={act}
        />
      ));
    return (
      <Row
        key={id}
        icon={iconOf(id)}
        title={name}
        subtitle={t('connections.none')}
        action={{ label, onPress }}
      />
    );
  }

  return (
    <Rows title={t('connections.title')}>
      {connections.map(({ id, provider, label }) => (
        <Row
          key={id}
          icon={iconOf(provider)}
          title={nameOf(provider)}
          subtitle={label}
          action={
            disconnect &&
            confirm(t('actions.disconnect'), nameOf(provider), t('connections.removeLead'), () =>
              disconnect(id),
            )
          }
        />
      ))}
      {connect &&
        providers.map(
          ({ id, strategies }) => strategies.includes('oauth') && offer(id, () => connect(id)),
        )}
      {connectWallet && firstFactors.includes('wallet') && offer('wallet', connectWallet)}
    </Rows>
  );
}
