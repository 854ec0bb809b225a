import type { ReactNode } from 'react';

import type { ColorScheme } from './Theme.types';

export interface ScopeRootProps {
  colorScheme: ColorScheme | undefined;
  children: ReactNode;
}

export const ScopeRoot = ({ children }: ScopeRootProps): ReactNode => children;
