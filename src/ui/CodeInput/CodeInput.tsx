import { useDirection } from 'keelson/i18n';
import { useRef } from 'react';
import { View, type TextInputInstance } from 'react-native';

import { BareInput } from '../field/BareInput';
import { useFieldState } from '../field/useFieldState';
import { FormField } from '../FormField';
import { useControllable } from '../state/useControllable';
import { useMergedRef } from '../state/useMergedRef';
import { part } from '../web/part';
import { CodeCell } from './CodeCell';
import { useStyles } from './CodeInput.styles';
import type { CodeInputProps } from './CodeInput.types';
import { moveCaret } from './moveCaret';
import { nextCode } from './nextCode';

export function CodeInput({
  label,
  hint,
  error,
  id,
  length = 6,
  value,
  defaultValue = '',
  onChangeText,
  onComplete,
  onSelectionChange,
  style,
  ref,
  ...rest
}: CodeInputProps) {
  const styles = useStyles({ direction: useDirection() });
  const [code, setCode] = useControllable(value, defaultValue, onChangeText);
  const { state, frameProps, inputProps } = useFieldState(rest);
  const input = useRef<TextInputInstance>(null);
  const mergedRef = useMergedRef(input, ref);
  const activeIndex = Math.min(code.length, length - 1);

  function handleChange(text: string) {
    const next = nextCode(code, text, length);
    if (next === code) return;
    setCode(next);
    if (next.length === length) onComplete?.(next);
  }

  // The real caret is invisible, so it has to stay where the cells show it.
  const keepCaretAtEnd: CodeInputProps['onSelectionChange'] = (event) => {
    const { start, end } = event.nativeEvent.selection;
    if (start === end && end < code.length) moveCaret(input.current, code.length);
    onSelectionChange?.(event);
  };

  return (
    <FormField label={label} hint={hint} error={error} id={id} style={style}>
      {(control) => (
        <View {...frameProps}>
          <View aria-hidden style={styles.cells}>
            {Array.from({ length }, (_, index) => (
              <CodeCell
                key={index}
                digit={code[index]}
                invalid={!!error}
                state={state === 'focused' && index !== activeIndex ? 'idle' : state}
              />
            ))}
          </View>
          <BareInput
            inputMode="numeric"
            autoComplete="one-time-code"
            autoCorrect={false}
            caretHidden
            {...control}
            {...rest}
            {...inputProps}
            {...part('input', 'code')}
            ref={mergedRef}
            onSelectionChange={keepCaretAtEnd}
            value={code}
            onChangeText={handleChange}
            style={styles.input}
          />
        </View>
      )}
    </FormField>
  );
}
