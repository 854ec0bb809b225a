import { useSignIn, useUser } from 'keelson/auth';
import { Dialog } from 'keelson/ui';
import { useEffect, useEffectEvent } from 'react';

import { SignInSteps } from '../AuthView/SignInSteps';
import { InDialog } from '../AuthView/Step';
import { useT } from '../messages';
import { identifierOf } from '../nameOf';

/** Has a signed-in user sign in again, by any method, before a sensitive change. */
export function Reauthenticate({ onDone, onCancel }: { onDone(): void; onCancel(): void }) {
  const t = useT();
  const { user } = useUser();
  const flow = useSignIn();
  const finish = useEffectEvent(onDone);

  useEffect(() => {
    if (flow.status === 'complete') finish();
  }, [flow.status]);

  return (
    <Dialog open onOpenChange={onCancel} size="sm" title={t('reauthenticate.title')}>
      <InDialog value>
        <SignInSteps
          flow={flow}
          initialIdentifier={user ? identifierOf(user) : undefined}
          lead={t('reauthenticate.lead')}
        />
      </InDialog>
    </Dialog>
  );
}
