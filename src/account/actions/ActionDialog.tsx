import type { FlowErrors } from 'keelson/auth';
import { Button, Dialog } from 'keelson/ui';
import type { ReactNode } from 'react';

import { FlowAlert } from '../FlowAlert';
import { useT } from '../messages';
import { Reauthenticate } from './Reauthenticate';
import { useAction } from './useAction';

export interface DialogControl {
  /** Closes the dialog, and has the screen behind it read its data again. */
  onClose(): void;
}

interface ActionDialogProps extends DialogControl {
  title: string;
  description?: string;
  submitLabel?: string;
  isDangerous?: boolean;
  canSubmit?: boolean;
  /** Resolve with `'stay'` when there is a further step to show. */
  onSubmit(): Promise<unknown> | undefined;
  /** The fields that show their own errors. */
  fields?: string[];
  children?: (errors: FlowErrors) => ReactNode;
}

/** A dialog that makes one change to the account. */
export function ActionDialog(props: ActionDialogProps) {
  const {
    title,
    description,
    submitLabel,
    isDangerous,
    canSubmit = true,
    fields,
    onSubmit,
    onClose,
    children,
  } = props;
  const t = useT();
  const action = useAction();

  async function submit() {
    if ((await onSubmit()) !== 'stay') onClose();
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      size="sm"
      role={isDangerous ? 'alertdialog' : 'dialog'}
      title={title}
      description={description}
      onSubmit={() => action.run(submit)}
      actions={
        <>
          <Button variant="secondary" label={t('actions.cancel')} onPress={onClose} />
          <Button
            submit
            variant={isDangerous ? 'danger' : 'primary'}
            label={submitLabel ?? t('actions.save')}
            loading={action.isBusy}
            disabled={!canSubmit}
          />
        </>
      }
    >
      <FlowAlert errors={action.errors} shown={fields} />
      {children?.(action.errors)}
      {action.reauthentication && <Reauthenticate {...action.reauthentication} />}
    </Dialog>
  );
}
