import { snackbar } from 'keelson/ui';
import { useState } from 'react';

import { ActionDialog, type DialogControl } from '../../actions/ActionDialog';
import { useT } from '../../messages';
import { NewPasswordFields, NO_NEW_PASSWORD } from '../../NewPasswordFields';

interface PasswordDialogProps extends DialogControl {
  setPassword(change: typeof NO_NEW_PASSWORD): Promise<void>;
}

export function PasswordDialog({ setPassword, onClose }: PasswordDialogProps) {
  const t = useT();
  const [change, setChange] = useState(NO_NEW_PASSWORD);

  async function save() {
    await setPassword(change);
    snackbar.show({ message: t('security.passwordSaved'), tone: 'success' });
  }

  return (
    <ActionDialog title={t('reset.title')} fields={['password']} onSubmit={save} onClose={onClose}>
      {(errors) => <NewPasswordFields value={change} onChange={setChange} errors={errors} />}
    </ActionDialog>
  );
}
