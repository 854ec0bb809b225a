import type { SignIn } from 'keelson/auth';
import { CodeInput, Input } from 'keelson/ui';
import { useState } from 'react';

import { useT } from '../messages';
import { Links, Step } from './Step';

const SENT = ['phone_code', 'email_code'];

export function SecondFactorStep({ flow }: { flow: SignIn }) {
  const t = useT();
  const factors = flow.supportedSecondFactors;
  const [strategy, setStrategy] = useState<(typeof factors)[number]>(
    factors.find((factor) => factor !== 'backup_code') ?? 'backup_code',
  );
  const [code, setCode] = useState('');
  const isSent = SENT.includes(strategy);
  const needsSending = isSent && flow.secondFactorVerification?.strategy !== strategy;

  const send = () => flow.prepareSecondFactor({ strategy });
  const submit = needsSending
    ? { label: t('secondFactor.send'), onPress: send }
    : { label: t('actions.verify'), onPress: () => flow.attemptSecondFactor({ strategy, code }) };
  const others = factors
    .filter((factor) => factor !== strategy)
    .map((factor) => ({
      label: t(`secondFactor.use.${factor}`),
      onPress() {
        setStrategy(factor);
        setCode('');
      },
    }));
  const field = {
    value: code,
    onChangeText: setCode,
    error: flow.errors.fields.code?.message,
    autoFocus: true,
  };

  return (
    <Step
      flow={flow}
      title={t('secondFactor.title')}
      lead={t(`secondFactor.lead.${strategy}`)}
      fields={needsSending ? [] : ['code']}
      submit={submit}
      footer={
        <Links
          links={[
            isSent && !needsSending && { label: t('code.resend'), onPress: send },
            ...others,
            { label: t('actions.back'), onPress: flow.reset },
          ]}
        />
      }
    >
      {strategy === 'backup_code' ? (
        <Input
          label={t('fields.backupCode')}
          autoCapitalize="none"
          autoCorrect={false}
          autoComplete="off"
          {...field}
        />
      ) : (
        !needsSending && <CodeInput key={strategy} label={t('fields.code')} {...field} />
      )}
    </Step>
  );
}
