import { useEffect, useRef } from 'react';

import type { SwipeProps } from './SwipeableRow.types';

/** A scroller that snaps to either end, so that the browser does the gesture. */
export function Swipe({ enabled, label, renderActions, children }: SwipeProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const close = () => scroller.current?.scrollTo({ left: 0 });

  // A recycled row must not come back open, offering to delete something else.
  useEffect(() => {
    scroller.current?.scrollTo({ left: 0, behavior: 'instant' });
  }, [label]);

  return (
    <div ref={scroller} data-kit="swipe">
      {children}
      {enabled && renderActions(close)}
    </div>
  );
}
