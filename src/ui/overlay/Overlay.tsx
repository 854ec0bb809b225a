import { DynamicStyleSheet } from 'keelson/style';
import { StyleSheet, View } from 'react-native';

import { ModalLayer } from './ModalLayer';
import type { ModalLayerProps } from './ModalLayer.types';
import { OverlayScope } from './OverlayScope';

interface OverlayProps extends ModalLayerProps {
  /** Whether the page behind is darkened. Defaults to true. */
  dimmed?: boolean;
  onPressOutside?: () => void;
}

const useStyles = DynamicStyleSheet.create(({ colors }) => ({
  backdrop: { variants: { dimmed: { true: { backgroundColor: colors.overlay.backdrop } } } },
}));

/**
 * A modal layer with a backdrop, open while it is mounted.
 * The children place themselves in the window, and let presses outside them through.
 */
export function Overlay({ dimmed = true, onPressOutside, children, ...layer }: OverlayProps) {
  const styles = useStyles({ dimmed });

  return (
    <ModalLayer {...layer}>
      {/* Not a control: keyboards and screen readers have their own ways out. */}
      <View
        aria-hidden
        onStartShouldSetResponder={() => true}
        onResponderRelease={onPressOutside}
        style={[StyleSheet.absoluteFill, styles.backdrop]}
      />
      <OverlayScope>{children}</OverlayScope>
    </ModalLayer>
  );
}
