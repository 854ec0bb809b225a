import { Link, useLocalSearchParams } from 'expo-router';
import { useSignIn, useSignUp } from 'keelson/auth';
import { Button, ScreenContainer, Text } from 'keelson/ui';
import type { ReactNode } from 'react';
import { View } from 'react-native';

import { useT } from '../messages';
import { useStyles } from './AuthView.styles';
import { CodeStep } from './CodeStep';
import { PasswordStep } from './PasswordStep';

export interface AuthViewProps {
  /** Which flow to show. */
  mode: 'signIn' | 'signUp';
  /** The app's mark, shown above the form. */
  logo?: ReactNode;
}

function SignIn() {
  const flow = useSignIn();
  return flow.firstFactorVerification?.strategy === 'email_code' ? (
    <CodeStep
      to={flow.identifier ?? ''}
      flow={flow}
      onVerify={(code) => flow.attemptFirstFactor({ strategy: 'email_code', code })}
      onResend={() => flow.prepareFirstFactor({ strategy: 'email_code' })}
    />
  ) : (
    <PasswordStep
      mode="signIn"
      flow={flow}
      onSubmit={({ email, password }) =>
        flow.attemptFirstFactor({ strategy: 'password', identifier: email, password })
      }
    />
  );
}

function SignUp() {
  const flow = useSignUp();
  return flow.email ? (
    <CodeStep
      to={flow.email}
      flow={flow}
      onVerify={(code) => flow.verify({ code })}
      onResend={flow.resendCode}
    />
  ) : (
    <PasswordStep mode="signUp" flow={flow} onSubmit={flow.create} />
  );
}

/** The sign-in or sign-up screen. */
export function AuthView({ mode, logo }: AuthViewProps) {
  const t = useT();
  const styles = useStyles();
  const { next } = useLocalSearchParams<{ next?: string }>();
  const pathname = mode === 'signIn' ? '/sign-up' : '/sign-in';

  return (
    <ScreenContainer width="narrow" centered>
      <View style={styles.page}>
        <View style={styles.logo}>{logo}</View>
        {mode === 'signIn' ? <SignIn /> : <SignUp />}
        <View style={styles.row}>
          <Text variant="label" weight="regular" tone="secondary">
            {t(`${mode}.switchLead`)}
          </Text>
          <Link href={{ pathname, params: next ? { next } : {} }} replace asChild>
            <Button variant="ghost" size="sm" label={t(`${mode}.switch`)} />
          </Link>
        </View>
      </View>
    </ScreenContainer>
  );
}
