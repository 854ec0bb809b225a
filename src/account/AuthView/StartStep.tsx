import { useAuthMethods, type SignIn } from 'keelson/auth';
import { Button, Divider, Input } from 'keelson/ui';
import Fingerprint from 'lucide-react-native/icons/fingerprint-pattern';
import LinkIcon from 'lucide-react-native/icons/link';
import Mail from 'lucide-react-native/icons/mail';
import MessageSquare from 'lucide-react-native/icons/message-square';
import { use, useState } from 'react';
import { View } from 'react-native';

import { useStyles } from '../account.styles';
import { useT } from '../messages';
import { ProviderButtons } from './ProviderButtons';
import { InDialog, Links, Step } from './Step';

const KINDS = ['email', 'username', 'phone'] as const;
const INPUT_MODE = { email: 'email', username: 'text', phone: 'tel' } as const;

const SENT_WAYS = [
  { strategy: 'email_code', kind: 'email', icon: Mail },
  { strategy: 'email_link', kind: 'email', icon: LinkIcon },
  { strategy: 'phone_code', kind: 'phone', icon: MessageSquare },
] as const;

interface StartStepProps {
  flow: SignIn;
  identifier: string;
  onIdentifierChange(identifier: string): void;
  lead?: string;
}

/** Asks who the user is, and offers each way in that is set up. */
export function StartStep({ flow, identifier, onIdentifierChange, lead }: StartStepProps) {
  const t = useT();
  const styles = useStyles();
  const inDialog = use(InDialog);
  const { identifiers, firstFactors, providers } = useAuthMethods();
  const kinds = KINDS.filter((kind) => identifiers.includes(kind));
  const [kind, setKind] = useState(kinds[0] ?? 'email');
  const [password, setPassword] = useState('');

  const has = (factor: (typeof firstFactors)[number]) => firstFactors.includes(factor);
  const send = (strategy: Parameters<SignIn['prepareFirstFactor']>[0]['strategy']) => () =>
    flow.prepareFirstFactor({ strategy, identifier });
  const sentWays = SENT_WAYS.filter((way) => way.kind === kind && has(way.strategy));
  // With no passwords, the first way that sends something is the form's own.
  const mainWay = has('password') ? undefined : sentWays.shift();
  const hasOtherWays = sentWays.length + providers.length > 0 || has('passkey') || has('wallet');
  const submit = has('password')
    ? {
        label: t('signIn.submit'),
        onPress: () => flow.attemptFirstFactor({ strategy: 'password', identifier, password }),
      }
    : mainWay && { label: t(`signIn.send.${mainWay.strategy}`), onPress: send(mainWay.strategy) };

  const footer = (
    <View style={styles.group}>
      {submit && hasOtherWays && <Divider label={t('signIn.or')} />}
      <ProviderButtons flow={flow} />
      {has('passkey') && (
        <Button
          variant="secondary"
          fullWidth
          icon={Fingerprint}
          label={t('signIn.passkey')}
          onPress={() => flow.attemptFirstFactor({ strategy: 'passkey' })}
        />
      )}
      {sentWays.map(({ strategy, icon }) => (
        <Button
          key={strategy}
          variant="secondary"
          fullWidth
          icon={icon}
          label={t(`signIn.send.${strategy}`)}
          onPress={send(strategy)}
        />
      ))}
      <Links
        links={[
          kind === 'email' &&
            has('reset_password_email_code') && {
              label: t('signIn.forgot'),
              onPress: send('reset_password_email_code'),
            },
          ...kinds.map(
            (other) =>
              other !== kind && { label: t(`signIn.use.${other}`), onPress: () => setKind(other) },
          ),
        ]}
      />
    </View>
  );

  return (
    <Step
      flow={flow}
      title={inDialog ? undefined : t('signIn.title')}
      lead={lead ?? t('signIn.lead')}
      fields={['identifier', 'password']}
      submit={submit}
      footer={footer}
    >
      {submit && (
        <Input
          label={t(`fields.${kind}`)}
          value={identifier}
          onChangeText={onIdentifierChange}
          error={flow.errors.fields.identifier?.message}
          autoComplete="username"
          inputMode={INPUT_MODE[kind]}
          autoCapitalize="none"
          autoCorrect={false}
        />
      )}
      {has('password') && (
        <Input
          label={t('fields.password')}
          value={password}
          onChangeText={setPassword}
          error={flow.errors.fields.password?.message}
          autoComplete="current-password"
          secureTextEntry
        />
      )}
    </Step>
  );
}
