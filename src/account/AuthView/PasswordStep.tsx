import type { FlowErrors } from 'keelson/auth';
import { Button, Input } from 'keelson/ui';
import { useState } from 'react';

import { FlowAlert } from '../FlowAlert';
import { useT } from '../messages';
import { Step } from './Step';

interface PasswordStepProps {
  mode: 'signIn' | 'signUp';
  flow: { errors: FlowErrors; fetchStatus: string };
  onSubmit(details: { email: string; password: string }): void;
}

export function PasswordStep({ mode, flow, onSubmit }: PasswordStepProps) {
  const t = useT();
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  const isNew = mode === 'signUp';

  return (
    <Step
      title={t(`${mode}.title`)}
      lead={t(`${mode}.lead`)}
      onSubmit={() => onSubmit({ email, password })}
    >
      <FlowAlert errors={flow.errors} shown={['email', 'password']} />
      <Input
        label={t('fields.email')}
        value={email}
        onChangeText={setEmail}
        error={flow.errors.fields.email?.message}
        autoComplete="username"
        inputMode="email"
        autoCapitalize="none"
        autoCorrect={false}
      />
      <Input
        label={t('fields.password')}
        value={password}
        onChangeText={setPassword}
        error={flow.errors.fields.password?.message}
        hint={isNew ? t('signUp.passwordHint') : undefined}
        autoComplete={isNew ? 'new-password' : 'current-password'}
        secureTextEntry
      />
      <Button
        submit
        fullWidth
        label={t(`${mode}.submit`)}
        loading={flow.fetchStatus === 'fetching'}
      />
    </Step>
  );
}
