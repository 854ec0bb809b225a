import type { ReactElement, ReactNode } from 'react';

import type { BoxProps } from '../theme/BoxProps';
import type { Size } from '../theme/scales';

/** Content, or a function that receives a way to close the dialog. */
export type DialogContent = ReactNode | ((dialog: { close: () => void }) => ReactNode);

export interface DialogProps extends BoxProps {
  open?: boolean;
  defaultOpen?: boolean;
  onOpenChange?: (open: boolean) => void;
  /** Renders the control that opens it, for a dialog that keeps its own state. */
  trigger?: (props: { onPress: () => void; 'aria-haspopup': 'dialog' }) => ReactElement;
  /** The heading and the accessible name. */
  title: string;
  description?: string;
  /** An `alertdialog` wants an answer: it has no close button and ignores presses outside it. */
  role?: 'dialog' | 'alertdialog';
  /** The greatest width: 400, 480 or 640 points. Defaults to `md`. */
  size?: Size;
  /** The buttons at the end. Put the safe one first: it takes the focus if the content can't. */
  actions?: DialogContent;
  /** Makes the content and the actions one `Form`, so that an action can be a `<Button submit>`. */
  onSubmit?: () => unknown;
  children?: DialogContent;
}
