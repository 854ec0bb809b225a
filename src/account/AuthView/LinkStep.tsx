import type { SignIn } from 'keelson/auth';
import { Loading, Text } from 'keelson/ui';
import { View } from 'react-native';

import { useStyles } from '../account.styles';
import { useT } from '../messages';
import { Links, Step } from './Step';

/** Waits while the user opens the mailed link. Only one with a match may be opened elsewhere. */
export function LinkStep({ flow }: { flow: SignIn }) {
  const t = useT();
  const styles = useStyles();
  const { match, status } = flow.firstFactorVerification ?? {};
  const resend = {
    label: t('code.resend'),
    onPress: () => flow.prepareFirstFactor({ strategy: 'email_link' }),
  };

  return (
    <Step
      flow={flow}
      title={t('code.title')}
      lead={t(match ? 'link.lead' : 'link.leadHere', { to: flow.identifier ?? '' })}
      footer={<Links links={[resend, { label: t('actions.cancel'), onPress: flow.reset }]} />}
    >
      {match && (
        <View style={[styles.well, styles.words, styles.centered]}>
          <Text variant="label" tone="secondary" align="center">
            {t('link.match')}
          </Text>
          <Text variant="display" testID="link-match">
            {match}
          </Text>
        </View>
      )}
      {status === 'unverified' && <Loading size="sm" label={t('link.waiting')} />}
    </Step>
  );
}
