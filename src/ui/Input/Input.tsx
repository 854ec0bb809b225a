import Eye from 'lucide-react-native/icons/eye';
import EyeOff from 'lucide-react-native/icons/eye-off';
import { useState } from 'react';

import { TextBox, type TextBoxProps } from '../field/TextBox';
import { FormField } from '../FormField';
import type { FieldText } from '../FormField/FormField.types';
import { IconButton } from '../IconButton';
import { useT } from '../locales';

export interface InputProps extends FieldText, TextBoxProps {}

/** Keyboards must neither change nor learn a secret or an address. */
const VERBATIM = { autoCapitalize: 'none', autoCorrect: false, spellCheck: false } as const;

function isAddress({ inputMode, keyboardType }: TextBoxProps) {
  return ['email', 'email-address', 'url'].includes(inputMode ?? keyboardType ?? '');
}

export function Input({
  label,
  hint,
  error,
  id,
  secureTextEntry,
  trailing,
  style,
  ...rest
}: InputProps) {
  const t = useT();
  const [revealed, setRevealed] = useState(false);

  const revealButton = (
    <>
      {trailing}
      <IconButton
        size="sm"
        icon={revealed ? EyeOff : Eye}
        label={t(revealed ? 'hideCharacters' : 'showCharacters')}
        disabled={rest.disabled}
        onPress={() => setRevealed(!revealed)}
      />
    </>
  );

  return (
    <FormField label={label} hint={hint} error={error} id={id} style={style}>
      {(control) => (
        <TextBox
          {...((secureTextEntry || isAddress(rest)) && VERBATIM)}
          {...control}
          {...rest}
          invalid={!!error}
          secureTextEntry={secureTextEntry && !revealed}
          trailing={secureTextEntry ? revealButton : trailing}
        />
      )}
    </FormField>
  );
}
