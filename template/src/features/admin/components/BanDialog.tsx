import { ApiError } from 'keelson/data';
import { Alert, Button, Dialog, Input, snackbar } from 'keelson/ui';
import { useState } from 'react';

import { useErrorMessage } from '@/api/useErrorMessage';

import { useAdminChange } from '../hooks/useAdmin';
import { useT } from '../locales';
import { adminApi } from '../services/adminApi';

interface BanDialogProps {
  open: boolean;
  userId: string;
  /** What the dialog calls the user. */
  name: string;
  onClose(): void;
}

export function BanDialog({ open, userId, name, onClose }: BanDialogProps) {
  const t = useT();
  const messageFor = useErrorMessage();
  const ban = useAdminChange((reason: string) => adminApi.ban(userId, reason));
  const [reason, setReason] = useState('');
  const reasonError = ban.error instanceof ApiError ? ban.error.fields.reason : undefined;

  function close() {
    setReason('');
    ban.reset();
    onClose();
  }

  function submit() {
    ban.mutate(reason, {
      onSuccess() {
        close();
        snackbar.show({ message: t('ban.done') });
      },
    });
  }

  return (
    <Dialog
      open={open}
      onOpenChange={close}
      role="alertdialog"
      title={t('ban.title')}
      description={t('ban.message', { name })}
      onSubmit={submit}
      actions={
        <>
          <Button variant="secondary" label={t('cancel')} onPress={close} />
          <Button submit variant="danger" label={t('ban.action')} loading={ban.isPending} />
        </>
      }
    >
      <Input
        label={t('ban.reason')}
        hint={t('ban.reasonHint')}
        error={reasonError}
        value={reason}
        onChangeText={setReason}
      />
      {ban.error && !reasonError && <Alert tone="error" message={messageFor(ban.error)} />}
    </Dialog>
  );
}
