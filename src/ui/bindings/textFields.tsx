import type { TextInputInstance } from 'react-native';

import { CodeInput, type CodeInputProps } from '../CodeInput';
import { Input, type InputProps } from '../Input';
import { TextArea, type TextAreaProps } from '../TextArea';
import { useBoundField, type Bound } from './useBoundField';

function useText<Props extends Pick<InputProps, 'onBlur' | 'onChangeText' | 'ref'>>({
  binding,
  name,
  ...props
}: Bound<Props>) {
  const field = useBoundField<string, TextInputInstance>(binding, name, props.ref);
  const handlers: Pick<InputProps, 'onBlur' | 'onChangeText'> = {
    onChangeText(text) {
      field.change(text);
      props.onChangeText?.(text);
    },
    onBlur(event) {
      field.blur();
      props.onBlur?.(event);
    },
  };
  return { ...props, ...field.control, ...handlers, value: field.value ?? '' };
}

export function InputField(props: Bound<InputProps>) {
  return <Input {...useText<InputProps>(props)} />;
}

export function TextAreaField(props: Bound<TextAreaProps>) {
  return <TextArea {...useText<TextAreaProps>(props)} />;
}

export function CodeField(props: Bound<CodeInputProps>) {
  return <CodeInput {...useText<CodeInputProps>(props)} />;
}
