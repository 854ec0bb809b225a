import { useEffect, useEffectEvent, useState } from 'react';

/** Timers fire at once for anything longer. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Calls `dismiss` after `duration`. Hover or focus on the returned props starts the wait again. */
export function useAutoDismiss(duration: number, dismiss: () => void) {
  const [hovered, setHovered] = useState(false);
  const [focused, setFocused] = useState(false);
  const onTimeout = useEffectEvent(dismiss);

  useEffect(() => {
    if (hovered || focused || duration > LONGEST_TIMER) return;
    const timer = setTimeout(() => onTimeout(), duration);
    return () => clearTimeout(timer);
  }, [duration, hovered, focused]);

  return {
    onPointerEnter: () => setHovered(true),
    onPointerLeave: () => setHovered(false),
    onFocus: () => setFocused(true),
    onBlur: () => setFocused(false),
  };
}
