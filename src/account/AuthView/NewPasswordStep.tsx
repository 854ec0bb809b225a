import type { SignIn } from 'keelson/auth';
import { useState } from 'react';

import { useT } from '../messages';
import { NewPasswordFields, NO_NEW_PASSWORD } from '../NewPasswordFields';
import { Links, Step } from './Step';

export function NewPasswordStep({ flow }: { flow: SignIn }) {
  const t = useT();
  const [change, setChange] = useState(NO_NEW_PASSWORD);
  return (
    <Step
      flow={flow}
      title={t('reset.title')}
      lead={t('reset.lead')}
      fields={['password']}
      submit={{ label: t('actions.save'), onPress: () => flow.resetPassword(change) }}
      footer={<Links links={[{ label: t('actions.cancel'), onPress: flow.reset }]} />}
    >
      <NewPasswordFields value={change} onChange={setChange} errors={flow.errors} />
    </Step>
  );
}
