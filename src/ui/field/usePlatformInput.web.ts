import { useEffect, useEffectEvent, type RefObject } from 'react';
import type { TextInputInstance, TextInputProps } from 'react-native';

export function usePlatformInput(
  input: RefObject<TextInputInstance | null>,
  { value, defaultValue, onChangeText }: TextInputProps,
): TextInputProps {
  // A static page can be typed in or autofilled before React listens. The next render would wipe it.
  const adoptEarlyText = useEffectEvent(() => {
    const element = input.current as unknown as HTMLInputElement | null;
    if (element && element.value !== (value ?? defaultValue ?? '')) onChangeText?.(element.value);
  });
  useEffect(() => adoptEarlyText(), []);

  // react-native-web otherwise drops the focus on Enter.
  return { blurOnSubmit: false };
}
