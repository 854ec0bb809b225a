import type { ReactNode } from 'react';

/** The browser makes room for its own keyboard. */
export function AboveKeyboard({ children }: { children: ReactNode }) {
  return children;
}
