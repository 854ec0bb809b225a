import { useState } from 'react';
import type { TextInputProps } from 'react-native';

import type { BareInputProps } from './BareInput';

export type FieldState = 'idle' | 'hovered' | 'focused' | 'disabled';

/** Tracks hover on a field's frame and focus on its input. */
export function useFieldState({ disabled, onFocus, onBlur }: BareInputProps) {
  const [focused, setFocused] = useState(false);
  const [hovered, setHovered] = useState(false);

  let state: FieldState = 'idle';
  if (disabled) state = 'disabled';
  else if (focused) state = 'focused';
  else if (hovered) state = 'hovered';

  const frameProps = {
    onPointerEnter: () => setHovered(true),
    onPointerLeave: () => setHovered(false),
  };
  const inputProps: TextInputProps = {
    onFocus(event) {
      setFocused(true);
      onFocus?.(event);
    },
    onBlur(event) {
      setFocused(false);
      onBlur?.(event);
    },
  };
  return { state, frameProps, inputProps };
}
