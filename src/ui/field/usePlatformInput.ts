import { useTheme } from 'keelson/style';
import type { RefObject } from 'react';
import type { TextInputInstance, TextInputProps } from 'react-native';

type PlatformInput = (
  input: RefObject<TextInputInstance | null>,
  props: TextInputProps,
) => TextInputProps;

/** The props that a text input needs on this platform only. */
export const usePlatformInput: PlatformInput = () => {
  const { colors } = useTheme();
  return { cursorColor: colors.border.focus, selectionHandleColor: colors.border.focus };
};
