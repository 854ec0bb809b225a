import { useRef } from 'react';

/** A focused button that goes away would leave the keyboard at the start of the page. */
export function useFocusReturn() {
  const origin = useRef<HTMLElement>(null);

  return {
    remember(event: unknown) {
      const { currentTarget, relatedTarget } = event as FocusEvent;
      const fromOutside =
        relatedTarget instanceof HTMLElement && !(currentTarget as Node).contains(relatedTarget);
      if (fromOutside) origin.current = relatedTarget;
    },
    restore: () => origin.current?.focus({ preventScroll: true }),
  };
}
