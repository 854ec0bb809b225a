import type { SignIn } from 'keelson/auth';
import { Loading } from 'keelson/ui';
import { useState } from 'react';

import { useT } from '../messages';
import { CodeStep } from './CodeStep';
import { LinkStep } from './LinkStep';
import { NewPasswordStep } from './NewPasswordStep';
import { SecondFactorStep } from './SecondFactorStep';
import { StartStep } from './StartStep';
import { Links, Step } from './Step';

interface SignInStepsProps {
  flow: SignIn;
  initialIdentifier?: string;
  lead?: string;
  /** From a link. It is spent by a press, so that a mail scanner can't spend it. */
  ticket?: string;
}

/** Shows the step that a sign-in is at. */
export function SignInSteps({ flow, initialIdentifier = '', lead, ticket }: SignInStepsProps) {
  const t = useT();
  const [identifier, setIdentifier] = useState(initialIdentifier);
  const [usesTicket, setUsesTicket] = useState(true);
  const strategy = flow.status === 'needs_first_factor' && flow.firstFactorVerification?.strategy;

  if (flow.status === 'complete') return <Loading />;
  if (flow.status === 'needs_second_factor') return <SecondFactorStep flow={flow} />;
  if (flow.status === 'needs_new_password') return <NewPasswordStep flow={flow} />;
  if (strategy === 'email_link') return <LinkStep flow={flow} />;
  if (
    strategy === 'email_code' ||
    strategy === 'phone_code' ||
    strategy === 'reset_password_email_code'
  ) {
    return (
      <CodeStep
        flow={flow}
        title={t(strategy === 'phone_code' ? 'code.phoneTitle' : 'code.title')}
        lead={t('code.maybeLead', { to: flow.identifier ?? '' })}
        onVerify={(code) => flow.attemptFirstFactor({ strategy, code })}
        onResend={() => flow.prepareFirstFactor({ strategy })}
      />
    );
  }
  if (ticket && usesTicket) {
    function decline() {
      flow.reset();
      setUsesTicket(false);
    }
    return (
      <Step
        flow={flow}
        title={t('ticket.title')}
        lead={t('ticket.lead')}
        submit={{
          label: t('actions.continue'),
          onPress: () => flow.attemptFirstFactor({ strategy: 'ticket', ticket }),
        }}
        footer={<Links links={[{ label: t('ticket.decline'), onPress: decline }]} />}
      />
    );
  }
  return (
    <StartStep flow={flow} identifier={identifier} onIdentifierChange={setIdentifier} lead={lead} />
  );
}
