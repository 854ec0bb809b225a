import { LanguageProvider } from 'keelson/i18n';
import { Modal, StyleSheet, View } from 'react-native';
import { GestureHandlerRootView } from 'react-native-gesture-handler';

import { useReducedMotion } from '../motion/useReducedMotion';
import type { ModalLayerProps } from './ModalLayer.types';

const ORIENTATIONS = ['portrait', 'portrait-upside-down', 'landscape'] as const;

const styles = StyleSheet.create({ fill: { flex: 1 } });

/** A window above the app, for as long as it is mounted. The system moves and restores focus. */
export function ModalLayer({ label, role = 'dialog', onRequestClose, children }: ModalLayerProps) {
  const reducedMotion = useReducedMotion();

  return (
    <Modal
      transparent
      statusBarTranslucent
      navigationBarTranslucent
      supportedOrientations={ORIENTATIONS}
      animationType={reducedMotion ? 'none' : 'fade'}
      onRequestClose={onRequestClose}
    >
      {/* A modal is a native root of its own, which inherits neither gestures nor direction. */}
      <GestureHandlerRootView style={styles.fill}>
        <View
          role={role}
          aria-modal
          aria-label={label}
          onAccessibilityEscape={onRequestClose}
          style={styles.fill}
        >
          <LanguageProvider>{children}</LanguageProvider>
        </View>
      </GestureHandlerRootView>
    </Modal>
  );
}
