import { useImperativeHandle } from 'react';

import { useControllable } from '../state/useControllable';
import type { SheetProps } from './Sheet.types';
import { SheetSurface } from './SheetSurface';

export function Sheet({
  open,
  defaultOpen = false,
  onOpenChange,
  trigger,
  detents = [],
  ref,
  ...surface
}: SheetProps) {
  const [isOpen, setOpen] = useControllable(open, defaultOpen, onOpenChange);
  const present = () => setOpen(true);
  const dismiss = () => setOpen(false);
  useImperativeHandle(ref, () => ({ present, dismiss }));

  return (
    <>
      {trigger?.({ onPress: present, 'aria-haspopup': 'dialog' })}
      <SheetSurface {...surface} open={isOpen} detents={detents} close={dismiss} />
    </>
  );
}
