import type { ReactNode } from 'react';

import { useReducedMotion } from '../motion/useReducedMotion';
import { kitCss, motionCss } from '../web/kitCss';

export function PlatformRoot({ children }: { children: ReactNode }) {
  const reducedMotion = useReducedMotion();
  return (
    <>
      <style>{kitCss}</style>
      <style media={reducedMotion ? 'not all' : '(prefers-reduced-motion: no-preference)'}>
        {motionCss}
      </style>
      {children}
    </>
  );
}
