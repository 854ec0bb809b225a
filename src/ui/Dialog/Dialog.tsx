import { useControllable } from '../state/useControllable';
import type { DialogProps } from './Dialog.types';
import { DialogPanel } from './DialogPanel';

export function Dialog({
  open,
  defaultOpen = false,
  onOpenChange,
  trigger,
  ...panel
}: DialogProps) {
  const [isOpen, setOpen] = useControllable(open, defaultOpen, onOpenChange);

  return (
    <>
      {trigger?.({ onPress: () => setOpen(true), 'aria-haspopup': 'dialog' })}
      {isOpen && <DialogPanel {...panel} close={() => setOpen(false)} />}
    </>
  );
}
