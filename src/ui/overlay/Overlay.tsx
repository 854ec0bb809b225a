import { DynamicStyleSheet } from 'keelson/style';
import { createContext, use } from 'react';
import { StyleSheet, View } from 'react-native';

import { FormContext } from '../Form/FormContext';
import { SnackbarHost } from '../Snackbar/SnackbarHost';
import { InsideText } from '../Text/InsideText';
import { ModalLayer } from './ModalLayer';
import type { ModalLayerProps } from './ModalLayer.types';

interface OverlayProps extends ModalLayerProps {
  /** Whether the page behind is darkened. Defaults to true. */
  dimmed?: boolean;
  onPressOutside?: () => void;
}

const Depth = createContext(0);

const useStyles = DynamicStyleSheet.create(({ colors }) => ({
  backdrop: { variants: { dimmed: { true: { backgroundColor: colors.overlay.backdrop } } } },
}));

/**
 * What dialogs, menus and sheets share: a modal layer with a backdrop, open while it is mounted.
 * The children place themselves in the window, and let presses outside them through.
 */
export function Overlay({ dimmed = true, onPressOutside, children, ...layer }: OverlayProps) {
  const styles = useStyles({ dimmed });
  const depth = use(Depth) + 1;

  return (
    <ModalLayer {...layer}>
      {/* Not a control: keyboards and screen readers have their own ways out. */}
      <View
        aria-hidden
        onStartShouldSetResponder={() => true}
        onResponderRelease={onPressOutside}
        style={[StyleSheet.absoluteFill, styles.backdrop]}
      />
      {/* Its content belongs to no form or sentence of the screen that opened it. */}
      <FormContext value={undefined}>
        <InsideText value={false}>
          <Depth value={depth}>{children}</Depth>
          <SnackbarHost depth={depth} />
        </InsideText>
      </FormContext>
    </ModalLayer>
  );
}
