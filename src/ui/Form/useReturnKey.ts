import { use, useEffect, useSyncExternalStore, type RefObject } from 'react';
import type { TextInputInstance, TextInputProps } from 'react-native';

import { FormContext } from './FormContext';

const subscribeToNothing = () => () => {};

/** Props that make a field's return key move on through its form, and submit at the end. */
export function useReturnKey(
  input: RefObject<TextInputInstance | null>,
  { multiline, readOnly }: TextInputProps,
): TextInputProps {
  const form = use(FormContext);
  const fields = form?.fields;
  const hasNext = useSyncExternalStore(
    fields?.subscribe ?? subscribeToNothing,
    () => fields?.after(input.current) !== undefined,
    () => false,
  );

  useEffect(() => {
    if (input.current && !readOnly) return fields?.add(input.current);
  }, [fields, input, readOnly]);

  if (!form || multiline) return {};
  return {
    enterKeyHint: hasNext ? 'next' : 'go',
    submitBehavior: hasNext ? 'submit' : 'blurAndSubmit',
    onSubmitEditing() {
      const next = fields?.after(input.current);
      if (next) next.focus();
      else form.submit();
    },
  };
}
