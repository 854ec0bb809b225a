import { useMemo, useRef, useState, type SyntheticEvent } from 'react';
import { View } from 'react-native';

import { useStyles } from './Form.styles';
import type { FormProps } from './Form.types';
import { FormContext } from './FormContext';
import { createSubmitGate } from './submitGate';

const NO_BOX = { display: 'contents' };

export function Form({ onSubmit, label, style, ...rest }: FormProps) {
  const styles = useStyles();
  const form = useRef<HTMLFormElement>(null);
  const [gate] = useState(createSubmitGate);
  // Every route goes through the browser's submit event, which password managers listen for.
  const controls = useMemo(
    () => ({ submit: () => form.current?.requestSubmit(), hold: gate.hold }),
    [gate],
  );

  function handleSubmit(event: SyntheticEvent) {
    event.preventDefault();
    // React carries the event out of a dialog's portal, to any form that rendered the dialog.
    event.stopPropagation();
    void gate.run(onSubmit);
  }

  return (
    <FormContext value={controls}>
      {/* POST keeps what was typed out of the address if it is submitted before scripts load. */}
      <form
        ref={form}
        method="post"
        noValidate
        aria-label={label}
        onSubmit={handleSubmit}
        style={NO_BOX}
      >
        <View {...rest} style={[styles.form, style]} />
      </form>
    </FormContext>
  );
}
