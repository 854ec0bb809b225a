import { useEffect, useState } from 'react';

import type { SwipeProps } from './SwipeableRow.types';

/** A scroller that snaps to either end, so that the browser does the gesture. */
export function Swipe({ enabled, label, renderActions, children }: SwipeProps) {
  const [scroller, setScroller] = useState<HTMLDivElement | null>(null);
  const close = () => scroller?.scrollTo({ left: 0 });

  // A recycled row must not come back open, offering to delete something else.
  useEffect(() => {
    scroller?.scrollTo({ left: 0, behavior: 'instant' });
  }, [scroller, label]);

  return (
    <div ref={setScroller} data-kit="swipe">
      {children}
      {enabled && renderActions(close)}
    </div>
  );
}
