import { getBy, useField, type AnyFormApi } from '@tanstack/react-form';
import { useTranslation } from 'keelson/i18n';
import { useCallback, useSyncExternalStore, type Ref } from 'react';

import type { OrderedField } from '../Form/fieldOrder';
import { useMergedRef } from '../state/useMergedRef';
import type { Session } from './session';

export interface Binding {
  form: AnyFormApi;
  session: Session;
}

/** The props of a control that belongs to a form. */
export type Bound<Props> = Props & { binding: Binding; name: string };

export function useRefusal({ refusal }: Session) {
  return useSyncExternalStore(refusal.subscribe, refusal.get, refusal.get);
}

/** One field's value and translated error, and the ref by which the form focuses its control. */
export function useBoundField<Value, Node extends OrderedField>(
  { form, session }: Binding,
  name: string,
  ref: Ref<Node> | undefined,
) {
  const { translateMessage } = useTranslation();
  const field = useField({ form, name });
  const refusal = useRefusal(session);
  const register = useCallback(
    (node: Node | null) => session.register(name, node),
    [session, name],
  );
  const mergedRef = useMergedRef(register, ref);

  const value = field.state.value as Value | null | undefined;
  const stillRefused = refusal && Object.is(getBy(refusal.values, name), value);
  const message: unknown = field.state.meta.errors[0] ?? (stillRefused && refusal.fields[name]);

  return {
    value: value ?? undefined,
    change: (next: Value | undefined) => field.handleChange(next),
    blur: () => field.handleBlur(),
    control: {
      ref: mergedRef,
      error: typeof message === 'string' ? translateMessage(message) : undefined,
    },
  };
}
