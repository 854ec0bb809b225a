import { createContext } from 'react';

import type { FieldOrder } from './fieldOrder';

export interface FormControls {
  submit(): void;
  /** Refuses submits until the returned function is called. */
  hold(): () => void;
  /** Absent on the web, where Enter submits from any field. */
  fields?: FieldOrder;
}

export const FormContext = createContext<FormControls | undefined>(undefined);
