import { Link, useLocalSearchParams } from 'expo-router';
import { useAuthMethods, useAuthStore, useSignIn } from 'keelson/auth';
import { Button, Card, Dialog, Loading, ScreenContainer, Text } from 'keelson/ui';
import { useState, type ReactNode } from 'react';
import { View } from 'react-native';

import { useStyles } from '../account.styles';
import { useT } from '../messages';
import { PendingStep } from './PendingStep';
import { SignInSteps } from './SignInSteps';
import { SignUpSteps } from './SignUpSteps';
import { InDialog } from './Step';

export interface AuthViewProps {
  /** `signInOrUp`, the default, switches between the two in place. */
  mode?: 'signIn' | 'signUp' | 'signInOrUp';
  /** A page of its own, the default, or a dialog over the current screen. */
  presentation?: 'page' | 'modal';
  /** Called when the user closes the dialog. */
  onDismiss?(): void;
  /** The page with the other form. Without it, `signIn` and `signUp` offer no switch. */
  switchHref?: string;
  /** The app's mark, shown above the form on a page. */
  logo?: ReactNode;
}

type Form = 'signIn' | 'signUp';

function Steps({ form }: { form: Form }) {
  const { ticket } = useLocalSearchParams<{ ticket?: string }>();
  const { isLoaded } = useAuthMethods();
  const isPending = useAuthStore((state) => state.status === 'pending');
  const flow = useSignIn();

  if (isPending) return <PendingStep />;
  if (!isLoaded) return <Loading />;
  // A provider's button on the sign-up form may lead to an existing account's second factor.
  if (form === 'signUp' && flow.status === 'needs_identifier') return <SignUpSteps signIn={flow} />;
  return <SignInSteps flow={flow} ticket={ticket} />;
}

function Switcher({ form, href, onPress }: { form: Form; href?: string; onPress?(): void }) {
  const t = useT();
  const styles = useStyles();
  const { next } = useLocalSearchParams<{ next?: string }>();
  const button = <Button variant="ghost" size="sm" label={t(`${form}.switch`)} onPress={onPress} />;
  return (
    <View style={[styles.row, styles.middle]}>
      <Text variant="label" weight="regular" tone="secondary">
        {t(`${form}.switchLead`)}
      </Text>
      {href ? (
        <Link href={{ pathname: href, params: next ? { next } : {} }} replace asChild>
          {button}
        </Link>
      ) : (
        button
      )}
    </View>
  );
}

/** Sign-in and sign-up, with every method that the provider is set up for. */
export function AuthView({
  mode = 'signInOrUp',
  presentation = 'page',
  onDismiss,
  switchHref,
  logo,
}: AuthViewProps) {
  const t = useT();
  const styles = useStyles();
  const status = useAuthStore((state) => state.status);
  const [chosen, setChosen] = useState<Form>('signIn');
  const [isDismissed, setDismissed] = useState(false);
  const form = mode === 'signInOrUp' ? chosen : mode;

  // The key starts a new flow when a pending session is signed out of.
  const steps = <Steps key={`${form} ${status === 'pending'}`} form={form} />;
  const switcher =
    status !== 'pending' &&
    (mode === 'signInOrUp' ? (
      <Switcher form={form} onPress={() => setChosen(form === 'signIn' ? 'signUp' : 'signIn')} />
    ) : (
      switchHref && <Switcher form={form} href={switchHref} />
    ));

  if (presentation === 'modal') {
    function dismiss() {
      setDismissed(true);
      onDismiss?.();
    }
    return (
      <Dialog
        open={!isDismissed && status !== 'signedIn'}
        onOpenChange={dismiss}
        size="sm"
        title={t(`${form}.title`)}
      >
        <InDialog value>{steps}</InDialog>
        {switcher}
      </Dialog>
    );
  }
  return (
    <ScreenContainer width="narrow" centered>
      {logo && <View style={styles.centered}>{logo}</View>}
      <Card style={styles.card}>{steps}</Card>
      {switcher}
    </ScreenContainer>
  );
}
