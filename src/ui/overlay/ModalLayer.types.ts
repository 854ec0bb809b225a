import type { ReactNode } from 'react';

export interface ModalLayerProps {
  /** The accessible name. */
  label: string;
  /** The id of the text that describes it. */
  describedBy?: string;
  /** Defaults to `dialog`. */
  role?: 'dialog' | 'alertdialog';
  /** The user asked to leave: Escape, Android's Back or VoiceOver's scrub. */
  onRequestClose: () => void;
  children: ReactNode;
}
