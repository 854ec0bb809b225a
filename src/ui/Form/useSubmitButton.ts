import { use, useEffect, useRef } from 'react';
import type { GestureResponderEvent, ViewInstance } from 'react-native';

import type { PressProps } from '../press/Target.types';
import { useMergedRef } from '../state/useMergedRef';
import { FormContext } from './FormContext';
import { markAsSubmit } from './markAsSubmit';

type Wiring = Pick<PressProps, 'onPress' | 'ref'>;

interface SubmitButton extends Wiring {
  submit: boolean;
  blocked: boolean;
}

/** The `ref` and `onPress` of a button that may be its form's submit button. */
export function useSubmitButton({ submit, blocked, onPress, ref }: SubmitButton): Wiring {
  const form = use(FormContext);
  const button = useRef<ViewInstance>(null);
  const mergedRef = useMergedRef(button, ref);
  const hold = form?.hold;

  useEffect(() => (submit && blocked ? hold?.() : undefined), [submit, blocked, hold]);
  useEffect(() => (submit ? markAsSubmit(button.current) : undefined), [submit]);

  if (submit && !form) {
    throw new Error('<Button submit> has no <Form> around it. Add one, or use onPress instead.');
  }

  function pressAndSubmit(event: GestureResponderEvent) {
    // Otherwise the browser would submit a second time.
    event.preventDefault();
    onPress?.(event);
    form?.submit();
  }

  return { ref: mergedRef, onPress: submit ? pressAndSubmit : onPress };
}
