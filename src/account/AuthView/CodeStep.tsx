import type { FlowErrors } from 'keelson/auth';
import { CodeInput, snackbar } from 'keelson/ui';
import { useState } from 'react';

import { succeeded } from '../FlowAlert';
import { useT } from '../messages';
import { Links, Step, type StepFlow } from './Step';

interface CodeStepProps {
  flow: StepFlow;
  title: string;
  lead: string;
  onVerify(code: string): unknown;
  onResend(): Promise<{ errors: FlowErrors }>;
}

export function CodeStep({ flow, title, lead, onVerify, onResend }: CodeStepProps) {
  const t = useT();
  const [code, setCode] = useState('');

  async function resend() {
    if (succeeded(await onResend())) snackbar.show({ message: t('code.resent') });
  }

  return (
    <Step
      flow={flow}
      title={title}
      lead={lead}
      fields={['code']}
      submit={{ label: t('actions.verify'), onPress: () => onVerify(code) }}
      footer={
        <Links
          links={[
            { label: t('code.resend'), onPress: resend },
            { label: t('actions.back'), onPress: flow.reset },
          ]}
        />
      }
    >
      <CodeInput
        label={t('fields.code')}
        value={code}
        onChangeText={setCode}
        error={flow.errors.fields.code?.message}
        autoFocus
      />
    </Step>
  );
}
