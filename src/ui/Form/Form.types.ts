import type { ReactNode } from 'react';

import type { BoxProps } from '../theme/BoxProps';

export interface FormProps extends BoxProps {
  /** Called on Enter or by a `<Button submit>`, and not again until its promise settles. */
  onSubmit: () => unknown;
  /** Names the form for screen readers. */
  label?: string;
  children: ReactNode;
}
