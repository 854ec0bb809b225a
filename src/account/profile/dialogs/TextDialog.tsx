import { Input, type InputProps } from 'keelson/ui';
import { useState } from 'react';

import { ActionDialog, type DialogControl } from '../../actions/ActionDialog';

interface TextDialogProps extends DialogControl {
  title: string;
  description?: string;
  submitLabel?: string;
  /** The provider's name for the field, under which it reports errors. */
  field: string;
  input: InputProps;
  onSave(text: string): Promise<unknown>;
}

/** Asks for one line of text. */
export function TextDialog({
  field,
  input: { defaultValue = '', ...input },
  onSave,
  ...dialog
}: TextDialogProps) {
  const [text, setText] = useState(defaultValue);
  return (
    <ActionDialog {...dialog} fields={[field]} onSubmit={() => onSave(text)}>
      {(errors) => (
        <Input
          {...input}
          value={text}
          onChangeText={setText}
          error={errors.fields[field]?.message}
          autoFocus
        />
      )}
    </ActionDialog>
  );
}
