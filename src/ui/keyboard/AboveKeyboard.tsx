import { useRef, useState, type ReactNode } from 'react';
import { KeyboardAvoidingView, StyleSheet, View, type ViewInstance } from 'react-native';

const styles = StyleSheet.create({ fill: { flex: 1, pointerEvents: 'box-none' } });

/** Fills its parent, less what the keyboard covers. Edge-to-edge Android doesn't resize for it. */
export function AboveKeyboard({ children }: { children: ReactNode }) {
  const frame = useRef<ViewInstance>(null);
  // KeyboardAvoidingView knows its place in its parent only, and so misses a header above it.
  const [top, setTop] = useState(0);

  return (
    <View
      ref={frame}
      style={styles.fill}
      onLayout={() => frame.current?.measureInWindow((_x, y) => setTop(y))}
    >
      <KeyboardAvoidingView behavior="padding" keyboardVerticalOffset={top} style={styles.fill}>
        {children}
      </KeyboardAvoidingView>
    </View>
  );
}
