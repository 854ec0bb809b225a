import { useDirection } from 'keelson/i18n';
import { ThemeProvider } from 'keelson/style';
import { useRef, useSyncExternalStore, type KeyboardEvent, type SyntheticEvent } from 'react';
import { createPortal } from 'react-dom';

import { keepTabInside, openParentDialog } from './dialogFocus';
import type { ModalLayerProps } from './ModalLayer.types';

const subscribeToNothing = () => () => {};

/** React carries events out of a portal, where they would press the row that opened it. */
const contain = (event: SyntheticEvent) => event.stopPropagation();

function NativeDialog({ label, describedBy, role, onRequestClose, children }: ModalLayerProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const direction = useDirection();

  // In the capture phase, because react-native-web's inputs stop their key events.
  function handleKey(event: KeyboardEvent<HTMLDialogElement>) {
    const target = event.target as HTMLElement;
    if (target.closest('dialog') !== event.currentTarget) return;
    if (event.key === 'Tab') keepTabInside(event);
    // An open list takes Escape for itself.
    if (event.currentTarget.querySelector('[data-kit=popover]')) return;

    const clearsSearch = target.matches('input[type=search]:not(:placeholder-shown)');
    if (event.key !== 'Escape' || event.nativeEvent.isComposing || clearsSearch) return;
    // Left to the browser, a second Escape closes a dialog whatever its owner says.
    event.preventDefault();
    onRequestClose();
  }

  // The Back gesture of a phone's browser.
  function handleCancel(event: SyntheticEvent) {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    onRequestClose();
  }

  function reopenIfStillMounted() {
    if (dialog.current?.isConnected && !dialog.current.open) dialog.current.showModal();
  }

  return (
    <dialog
      ref={dialog}
      data-kit="layer"
      dir={direction}
      role={role}
      aria-modal
      aria-label={label}
      aria-describedby={describedBy}
      tabIndex={-1}
      onKeyDownCapture={handleKey}
      onCancel={handleCancel}
      onClose={reopenIfStillMounted}
      onKeyDown={contain}
      onClick={contain}
    >
      <span hidden ref={openParentDialog} />
      <ThemeProvider>{children}</ThemeProvider>
    </dialog>
  );
}

/** The browser's modal dialog: above everything, newest on top, with the rest of the page inert. */
export function ModalLayer(props: ModalLayerProps) {
  const hydrated = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
  return hydrated ? createPortal(<NativeDialog {...props} />, document.body) : null;
}
