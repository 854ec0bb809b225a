import type { TextInputInstance } from 'react-native';

export function moveCaret(input: TextInputInstance | null, index: number) {
  if (input instanceof HTMLInputElement) input.setSelectionRange(index, index);
}
