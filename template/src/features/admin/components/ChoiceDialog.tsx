import { Alert, Button, Dialog, Loading, RadioGroup, snackbar } from 'keelson/ui';
import { useState } from 'react';

import { useErrorMessage } from '@/api/useErrorMessage';
import { QueryError } from '@/components/QueryError';

import { useAdminChange, useChoices } from '../hooks/useAdmin';
import { useChoiceName } from '../hooks/useChoiceName';
import { useT } from '../locales';

interface ChoiceDialogProps {
  /** What is being chosen. */
  kind: 'roles' | 'plans';
  open: boolean;
  /** Whose role or plan it is. */
  name: string;
  /** The one they have now. */
  current: string;
  /** Sends the choice to the server. */
  save(choice: string): Promise<void>;
  onClose(): void;
}

export function ChoiceDialog({ kind, open, name, current, save, onClose }: ChoiceDialogProps) {
  const t = useT();
  const nameOf = useChoiceName();
  const messageFor = useErrorMessage();
  const choices = useChoices();
  const change = useAdminChange(save);
  const [picked, setPicked] = useState<string>();

  function close() {
    setPicked(undefined);
    change.reset();
    onClose();
  }

  function submit() {
    if (picked === undefined || picked === current) return close();
    change.mutate(picked, {
      onSuccess() {
        close();
        snackbar.show({ message: t(`${kind}.changed`) });
      },
    });
  }

  return (
    <Dialog
      open={open}
      onOpenChange={close}
      size="sm"
      title={t(`${kind}.change`)}
      description={name}
      onSubmit={submit}
      actions={
        <>
          <Button variant="secondary" label={t('cancel')} onPress={close} />
          <Button submit label={t('save')} loading={change.isPending} disabled={!choices.data} />
        </>
      }
    >
      {choices.isPending && <Loading />}
      {choices.isLoadingError && <QueryError error={choices.error} onRetry={choices.refetch} />}
      {choices.data && (
        <RadioGroup
          label={t(`${kind}.label`)}
          options={choices.data[kind].map((value) => ({ value, label: nameOf(value) }))}
          value={picked ?? current}
          onValueChange={setPicked}
        />
      )}
      {change.error && <Alert tone="error" message={messageFor(change.error)} />}
    </Dialog>
  );
}
