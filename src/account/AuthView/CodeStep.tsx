import type { FlowErrors } from 'keelson/auth';
import { Button, CodeInput, snackbar } from 'keelson/ui';
import { useState } from 'react';
import { View } from 'react-native';

import { FlowAlert } from '../FlowAlert';
import { useT } from '../messages';
import { useStyles } from './AuthView.styles';
import { Step } from './Step';

interface CodeStepProps {
  to: string;
  flow: { errors: FlowErrors; fetchStatus: string; reset(): void };
  onVerify(code: string): void;
  onResend(): Promise<{ errors: FlowErrors }>;
}

export function CodeStep({ to, flow, onVerify, onResend }: CodeStepProps) {
  const t = useT();
  const styles = useStyles();
  const [code, setCode] = useState('');

  async function resend() {
    const { errors } = await onResend();
    if (!errors.global) snackbar.show({ message: t('code.resent') });
  }

  return (
    <Step title={t('code.title')} lead={t('code.lead', { to })} onSubmit={() => onVerify(code)}>
      <FlowAlert errors={flow.errors} shown={['otp']} />
      <CodeInput
        label={t('fields.code')}
        value={code}
        onChangeText={setCode}
        error={flow.errors.fields.otp?.message}
        autoFocus
      />
      <Button submit fullWidth label={t('code.submit')} loading={flow.fetchStatus === 'fetching'} />
      <View style={styles.row}>
        <Button variant="ghost" size="sm" label={t('code.resend')} onPress={resend} />
        <Button variant="ghost" size="sm" label={t('code.back')} onPress={flow.reset} />
      </View>
    </Step>
  );
}
