import { useState } from 'react';
import { View } from 'react-native';

import { createFieldOrder } from './fieldOrder';
import { useStyles } from './Form.styles';
import type { FormProps } from './Form.types';
import { FormContext } from './FormContext';
import { createSubmitGate } from './submitGate';

export function Form({ onSubmit, label, style, ...rest }: FormProps) {
  const styles = useStyles();
  const [gate] = useState(createSubmitGate);
  const [fields] = useState(createFieldOrder);

  return (
    <FormContext value={{ submit: () => void gate.run(onSubmit), hold: gate.hold, fields }}>
      <View role="form" aria-label={label} {...rest} style={[styles.form, style]} />
    </FormContext>
  );
}
