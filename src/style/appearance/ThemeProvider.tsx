import { useContext, type ReactNode } from 'react';

import { checkChoice } from '../checks/checkChoice';
import { pinsFor } from './pins';
import { ScopeContext, scopeFor } from './scope';
import { ScopeRoot } from './ScopeRoot';
import type { ColorScheme, Contrast, ThemeName } from './Theme.types';

export interface ThemeProviderProps {
  /** Holds the subtree to this scheme. */
  colorScheme?: ColorScheme;
  /** Holds the subtree to this contrast. */
  contrast?: Contrast;
  /** Holds the subtree to this theme, and to that theme's scheme. */
  theme?: ThemeName;
  children?: ReactNode;
}

/** Gives a subtree its own appearance. With no props it carries the outer scope into a portal. */
export function ThemeProvider({ colorScheme, contrast, theme, children }: ThemeProviderProps) {
  const choice = { colorScheme, contrast, theme };
  if (process.env.NODE_ENV !== 'production') checkChoice(choice, 'ThemeProvider');
  const own = pinsFor(choice);
  const scope = scopeFor({
    ...useContext(ScopeContext).pins,
    // A scheme of its own takes the subtree out of a named theme further up.
    ...(own.colorScheme && { theme: 'system' }),
    ...own,
  });
  return (
    <ScopeContext value={scope}>
      <ScopeRoot colorScheme={scope.pins.colorScheme}>{children}</ScopeRoot>
    </ScopeContext>
  );
}
