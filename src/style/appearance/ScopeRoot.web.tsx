import type { ScopeRootProps } from './ScopeRoot';

/** Scroll bars, form controls and system colours take their scheme from the DOM. */
export const ScopeRoot = ({ colorScheme, children }: ScopeRootProps) => (
  <div style={{ display: 'contents', colorScheme }}>{children}</div>
);
