import { revalidateLogic, useForm, type AnyFormApi } from '@tanstack/react-form';
import { useMemo, useState } from 'react';

import { bindControls } from './bindControls';
import { t } from './locales';
import { problemsInError, problemsInIssues, runSchema } from './problems';
import type { Draft, SchemaForm, SchemaFormOptions } from './SchemaForm.types';
import { createSession, type Session } from './session';

function extend<Values>(form: AnyFormApi, session: Session) {
  const { reset } = form;
  return Object.assign(form, bindControls<Values>({ form, session }), {
    async submit() {
      session.refusal.set(undefined);
      try {
        await form.handleSubmit();
      } catch (error) {
        // With no refusal on show, the fault is in the schema, and must not be hidden.
        if (!session.refusal.get()) throw error;
      }
    },
    reset(...options: Parameters<typeof reset>) {
      session.refusal.set(undefined);
      reset(...options);
    },
  }) as unknown as SchemaForm<Values>;
}

/** A TanStack form that one schema checks: on submit, and from then on at each change. */
export function useSchemaForm<Input, Output>({
  schema,
  defaultValues,
  onSubmit,
  errorMessage,
}: SchemaFormOptions<Input, Output>): SchemaForm<Draft<Input>> {
  const [session] = useState(createSession);

  function findProblems(values: unknown) {
    return problemsInIssues(runSchema(schema, values).issues ?? []);
  }

  function refuse(values: unknown, error: unknown) {
    const fields = problemsInError(error);
    const names = Object.keys(fields);
    const alert =
      names.length > 0 ? session.unplaced(fields)[0] : errorMessage?.(error) || t('failed');
    session.refusal.set({ values, fields, alert });
    session.focusFirst(names);
  }

  const form = useForm({
    defaultValues,
    // Otherwise a second press of Save would do nothing, and not lead back to the problem.
    canSubmitWhenInvalid: true,
    validationLogic: revalidateLogic(),
    validators: {
      onDynamic({ value }) {
        const fields = findProblems(value);
        if (Object.keys(fields).length === 0) return undefined;
        return { fields, form: session.unplaced(fields)[0] };
      },
    },
    onSubmitInvalid: ({ value }) => session.focusFirst(Object.keys(findProblems(value))),
    async onSubmit({ value }) {
      const result = runSchema(schema, value);
      if (result.issues) return;
      try {
        await onSubmit(result.value);
      } catch (error) {
        refuse(value, error);
        throw error;
      }
    },
  });

  return useMemo(() => extend<Draft<Input>>(form, session), [form, session]);
}
