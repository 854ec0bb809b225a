import type { PropsWithChildren } from 'react';

import { currentAuth } from './currentSession';

/** Renders the React provider that an adapter brings, if it has one. Put it around the app. */
export function AuthProvider({ children }: PropsWithChildren) {
  const { Provider } = currentAuth().adapter;
  return Provider ? <Provider>{children}</Provider> : children;
}
