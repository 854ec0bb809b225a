import { CodeInput, Input } from 'keelson/ui';
import { useState } from 'react';

import { ActionDialog, type DialogControl } from '../../actions/ActionDialog';
import { useT } from '../../messages';

const KINDS = {
  email: { field: 'email', input: { inputMode: 'email', autoComplete: 'email' } },
  phone: { field: 'phoneNumber', input: { inputMode: 'tel', autoComplete: 'tel' } },
} as const;

interface ContactDialogProps extends DialogControl {
  kind: keyof typeof KINDS;
  start(to: string): Promise<void>;
  verify(to: string, code: string): Promise<void>;
}

/** Changes an email address or a phone number, once a code has proved the new one. */
export function ContactDialog({ kind, start, verify, onClose }: ContactDialogProps) {
  const t = useT();
  const { field, input } = KINDS[kind];
  const [to, setTo] = useState('');
  const [code, setCode] = useState('');
  const [isSent, setSent] = useState(false);

  async function send() {
    await start(to);
    setSent(true);
    return 'stay';
  }

  return (
    <ActionDialog
      title={t(`profile.${kind}.title`)}
      description={isSent ? t('code.lead', { to: to.trim() }) : t(`profile.${kind}.lead`)}
      submitLabel={t(isSent ? 'actions.verify' : 'actions.continue')}
      fields={[isSent ? 'code' : field]}
      onSubmit={isSent ? () => verify(to, code) : send}
      onClose={onClose}
    >
      {({ fields }) =>
        isSent ? (
          <CodeInput
            label={t('fields.code')}
            value={code}
            onChangeText={setCode}
            error={fields.code?.message}
            autoFocus
          />
        ) : (
          <Input
            label={t(`fields.${kind}`)}
            {...input}
            value={to}
            onChangeText={setTo}
            error={fields[field]?.message}
            autoFocus
          />
        )
      }
    </ActionDialog>
  );
}
