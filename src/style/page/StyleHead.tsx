import type { ReactNode } from 'react';

import type { ColorInput } from '../colors/Color.types';

export interface StyleHeadProps {
  /** The colour of the page behind the app. */
  background?: ColorInput;
  /** For a Content-Security-Policy that allows inline elements by nonce. */
  nonce?: string;
}

/** Makes a static page right before any bundle runs. Put it last in the `<head>` of `+html.tsx`. */
export const StyleHead: (props: StyleHeadProps) => ReactNode = () => null;
