import type { TextInputInstance } from 'react-native';

export function moveCaret(input: TextInputInstance | null, index: number) {
  input?.setSelection(index, index);
}
