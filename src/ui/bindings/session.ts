import { comesBefore, type OrderedField } from '../Form/fieldOrder';
import { createValue } from '../state/createValue';
import { focusControl } from './focusControl';
import type { Problems } from './problems';

/** Why the last `onSubmit` threw. */
export interface Refusal {
  /** What was submitted. A field's message stands for as long as it holds the same value. */
  values: unknown;
  fields: Problems;
  /** A message or a locale key, for the alert. */
  alert: string | undefined;
}

/** What a form knows beyond TanStack's state: its controls on screen, and the last refusal. */
export function createSession() {
  const controls = new Map<string, OrderedField>();

  return {
    refusal: createValue<Refusal | undefined>(undefined),
    register(name: string, control: OrderedField | null) {
      if (control) controls.set(name, control);
      else controls.delete(name);
    },
    /** The messages that have no control to appear beside. */
    unplaced: (problems: Problems) =>
      Object.entries(problems).flatMap(([name, message]) => (controls.has(name) ? [] : [message])),
    /** Focuses whichever of these fields comes first on the screen. */
    focusFirst(names: string[]) {
      let first: OrderedField | undefined;
      for (const [name, control] of controls) {
        if (names.includes(name) && (!first || comesBefore(control, first))) first = control;
      }
      if (first) focusControl(first);
    },
  };
}

export type Session = ReturnType<typeof createSession>;
