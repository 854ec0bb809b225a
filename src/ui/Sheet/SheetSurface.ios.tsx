import { BottomSheet, Group, Host, RNHostView } from '@expo/ui/swift-ui';
import {
  presentationBackground,
  presentationDetents,
  presentationDragIndicator,
} from '@expo/ui/swift-ui/modifiers';
import { useTheme } from 'keelson/style';
import { useState } from 'react';
import { StyleSheet, useWindowDimensions } from 'react-native';

import { useHostAppearance } from '../theme/useHostAppearance';
import type { SheetSurfaceProps } from './Sheet.types';
import { SheetContent } from './SheetContent';

const DETENTS = { half: 'medium', full: 'large' } as const;

const styles = StyleSheet.create({ host: { position: 'absolute' } });

export function SheetSurface({ open, detents, ...content }: SheetSurfaceProps) {
  const appearance = useHostAppearance();
  const { background } = useTheme().colors;
  const { width } = useWindowDimensions();
  // It stays mounted while it slides away.
  const [mounted, setMounted] = useState(open);
  if (open && !mounted) setMounted(true);
  if (!mounted) return null;

  const fits = detents.length === 0;
  const modifiers = [
    presentationDragIndicator('visible'),
    presentationBackground(background.elevated),
  ];
  if (!fits) modifiers.push(presentationDetents(detents.map((detent) => DETENTS[detent])));

  return (
    <Host {...appearance} pointerEvents="none" style={[styles.host, { width }]}>
      <BottomSheet
        isPresented={open}
        fitToContents={fits}
        // SwiftUI also reports the closing that it was asked for.
        onIsPresentedChange={(presented) => open && !presented && content.close()}
        onDismiss={() => setMounted(false)}
      >
        <Group modifiers={modifiers}>
          <RNHostView matchContents={fits && { vertical: true }} boundedByHost={fits}>
            <SheetContent {...content} fits={fits} />
          </RNHostView>
        </Group>
      </BottomSheet>
    </Host>
  );
}
