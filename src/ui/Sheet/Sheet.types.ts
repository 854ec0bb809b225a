import type { ReactElement, ReactNode, Ref } from 'react';

import type { BoxProps } from '../theme/BoxProps';

export interface SheetHandle {
  present(): void;
  dismiss(): void;
}

export interface SheetProps extends Omit<BoxProps, 'ref'> {
  open?: boolean;
  defaultOpen?: boolean;
  onOpenChange?: (open: boolean) => void;
  /** Renders the control that opens it, for a sheet that keeps its own state. */
  trigger?: (props: { onPress: () => void; 'aria-haspopup': 'dialog' }) => ReactElement;
  /** The heading and the accessible name. */
  title: string;
  description?: string;
  /** The heights it rests at on iOS and Android. With none, it fits its content. */
  detents?: readonly ('half' | 'full')[];
  /** Content, or a function that receives a way to close the sheet. */
  children?: ReactNode | ((sheet: { close: () => void }) => ReactNode);
  ref?: Ref<SheetHandle>;
}

/** What each platform draws. */
export interface SheetSurfaceProps extends Pick<
  SheetProps,
  'title' | 'description' | 'children' | 'style' | 'testID'
> {
  open: boolean;
  detents: readonly ('half' | 'full')[];
  close: () => void;
}
