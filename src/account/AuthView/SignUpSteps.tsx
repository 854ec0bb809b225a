import { useAuthMethods, useSignUp, type SignIn } from 'keelson/auth';
import { Divider, Input } from 'keelson/ui';
import { use, useState } from 'react';
import { View } from 'react-native';

import { useStyles } from '../account.styles';
import { FlowAlert } from '../FlowAlert';
import { useT } from '../messages';
import { CodeStep } from './CodeStep';
import { ProviderButtons } from './ProviderButtons';
import { InDialog, Step } from './Step';

/** `signIn` carries the ways in that open an account by themselves, such as a provider's. */
export function SignUpSteps({ signIn }: { signIn: SignIn }) {
  const t = useT();
  const styles = useStyles();
  const inDialog = use(InDialog);
  const flow = useSignUp();
  const { providers, firstFactors } = useAuthMethods();
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');

  if (flow.email) {
    return (
      <CodeStep
        flow={flow}
        title={t('code.title')}
        lead={t('code.lead', { to: flow.email })}
        onVerify={(code) => flow.verify({ code })}
        onResend={flow.resendCode}
      />
    );
  }

  const hasForm = firstFactors.includes('password');
  const footer = (providers.length > 0 || firstFactors.includes('wallet')) && (
    <View style={styles.group}>
      {hasForm && <Divider label={t('signIn.or')} />}
      <FlowAlert errors={signIn.errors} />
      <ProviderButtons flow={signIn} />
    </View>
  );

  return (
    <Step
      flow={flow}
      title={inDialog ? undefined : t('signUp.title')}
      lead={t('signUp.lead')}
      fields={['email', 'password']}
      footer={footer}
      submit={
        hasForm
          ? { label: t('signUp.submit'), onPress: () => flow.create({ email, password }) }
          : undefined
      }
    >
      {hasForm && (
        <>
          <Input
            label={t('fields.email')}
            value={email}
            onChangeText={setEmail}
            error={flow.errors.fields.email?.message}
            autoComplete="username"
            inputMode="email"
          />
          <Input
            label={t('fields.password')}
            hint={t('signUp.passwordHint')}
            value={password}
            onChangeText={setPassword}
            error={flow.errors.fields.password?.message}
            autoComplete="new-password"
            secureTextEntry
          />
        </>
      )}
    </Step>
  );
}
