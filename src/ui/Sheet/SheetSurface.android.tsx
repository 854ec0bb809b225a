import {
  Host,
  ModalBottomSheet,
  RNHostView,
  type ModalBottomSheetRef,
} from '@expo/ui/jetpack-compose';
import { useTheme } from 'keelson/style';
import { useEffect, useRef, useState } from 'react';
import { StyleSheet } from 'react-native';

import { useHostAppearance } from '../theme/useHostAppearance';
import type { SheetSurfaceProps } from './Sheet.types';
import { SheetContent } from './SheetContent';

export function SheetSurface({ open, detents, ...content }: SheetSurfaceProps) {
  const appearance = useHostAppearance();
  const { background, overlay } = useTheme().colors;
  const sheet = useRef<ModalBottomSheetRef>(null);
  // It stays mounted while it slides away.
  const [mounted, setMounted] = useState(open);
  const [generation, setGeneration] = useState(0);
  if (open && !mounted) setMounted(true);

  useEffect(() => {
    if (open) return;
    // If it has been opened again by then, this mounts a fresh sheet in place of the hidden one.
    const unmount = () => {
      setMounted(false);
      setGeneration((count) => count + 1);
    };
    // The call fails when the view goes first, which leaves nothing to hide.
    sheet.current?.hide().then(unmount, unmount);
  }, [open]);

  if (!mounted) return null;
  const fits = detents.length === 0;

  return (
    // It fills its parent, because a list detaches children that have no size.
    <Host key={generation} {...appearance} pointerEvents="none" style={StyleSheet.absoluteFill}>
      <ModalBottomSheet
        ref={sheet}
        skipPartiallyExpanded={!detents.includes('half')}
        containerColor={background.elevated}
        scrimColor={overlay.backdrop}
        onDismissRequest={content.close}
      >
        <RNHostView matchContents={fits && { vertical: true }}>
          <SheetContent {...content} fits={fits} />
        </RNHostView>
      </ModalBottomSheet>
    </Host>
  );
}
