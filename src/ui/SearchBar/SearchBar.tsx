import { DynamicStyleSheet } from 'keelson/style';
import Search from 'lucide-react-native/icons/search';
import X from 'lucide-react-native/icons/x';
import { useRef } from 'react';
import type { TextInputInstance, TextInputProps } from 'react-native';

import { TextBox, type TextBoxProps } from '../field/TextBox';
import { IconButton } from '../IconButton';
import { Loading } from '../Loading';
import { useT } from '../locales';
import { useControllable } from '../state/useControllable';
import { useMergedRef } from '../state/useMergedRef';

export interface SearchBarProps extends Omit<TextBoxProps, 'icon' | 'multiline' | 'trailing'> {
  /** The accessible name, and the placeholder unless there is another. */
  label: string;
  /** Shows that results are on their way. Typing and clearing still work. */
  loading?: boolean;
}

const useStyles = DynamicStyleSheet.create(({ metrics }) => ({
  spinner: { marginEnd: metrics.spacing.md },
}));

export function SearchBar({
  label,
  value,
  defaultValue = '',
  onChangeText,
  onKeyPress,
  loading,
  ref,
  ...rest
}: SearchBarProps) {
  const t = useT();
  const styles = useStyles();
  const input = useRef<TextInputInstance>(null);
  const mergedRef = useMergedRef(input, ref);
  const [text, setText] = useControllable(value, defaultValue, onChangeText);

  function clear() {
    setText('');
    // The button goes away with the text, and the focus would go with it.
    input.current?.focus();
  }

  const clearOnEscape: TextInputProps['onKeyPress'] = (event) => {
    onKeyPress?.(event);
    if (event.nativeEvent.key !== 'Escape' || !text) return;
    event.preventDefault();
    clear();
  };

  return (
    <TextBox
      role="searchbox"
      aria-label={label}
      placeholder={label}
      inputMode="search"
      enterKeyHint="search"
      autoCapitalize="none"
      autoComplete="off"
      autoCorrect={false}
      {...rest}
      ref={mergedRef}
      icon={Search}
      value={text}
      onChangeText={setText}
      onKeyPress={clearOnEscape}
      trailing={
        <>
          {loading && <Loading size="sm" style={styles.spinner} />}
          {text !== '' && !rest.disabled && (
            <IconButton size="sm" icon={X} label={t('clear')} onPress={clear} />
          )}
        </>
      }
    />
  );
}
