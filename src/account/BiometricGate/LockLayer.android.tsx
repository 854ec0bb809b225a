import type { PropsWithChildren } from 'react';
import { BackHandler, Modal } from 'react-native';

/** On Android a dialog is a window of its own, which stays up when the views behind it are hidden. */
export function LockLayer({ children }: PropsWithChildren) {
  return (
    <Modal statusBarTranslucent navigationBarTranslucent onRequestClose={BackHandler.exitApp}>
      {children}
    </Modal>
  );
}
