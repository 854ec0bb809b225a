import { createContext, use, type ReactNode } from 'react';

import { FormContext } from '../Form/FormContext';
import { SnackbarHost } from '../Snackbar/SnackbarHost';
import { InsideText } from '../Text/InsideText';

const Depth = createContext(0);

/** An overlay's content belongs to no form or sentence of the screen below, and hosts snackbars. */
export function OverlayScope({ children }: { children: ReactNode }) {
  const depth = use(Depth) + 1;

  return (
    <FormContext value={undefined}>
      <InsideText value={false}>
        <Depth value={depth}>{children}</Depth>
        <SnackbarHost depth={depth} />
      </InsideText>
    </FormContext>
  );
}
