import { useRef, type Ref } from 'react';
import { TextInput, type TextInputInstance, type TextInputProps } from 'react-native';

import { useReturnKey } from '../Form/useReturnKey';
import { useMergedRef } from '../state/useMergedRef';
import { part } from '../web/part';
import { usePlatformInput } from './usePlatformInput';

export interface BareInputProps extends TextInputProps {
  disabled?: boolean;
  ref?: Ref<TextInputInstance>;
}

/** An unstyled text input that takes part in the form around it. */
export function BareInput({ disabled, editable, ref, ...rest }: BareInputProps) {
  const input = useRef<TextInputInstance>(null);
  const mergedRef = useMergedRef(input, ref);
  const readOnly = disabled || rest.readOnly || editable === false;
  const returnKey = useReturnKey(input, { multiline: rest.multiline, readOnly });
  const platformProps = usePlatformInput(input, rest);

  return (
    <TextInput
      {...part('input')}
      tabIndex={disabled ? -1 : undefined}
      {...platformProps}
      {...returnKey}
      {...rest}
      ref={mergedRef}
      readOnly={readOnly}
      aria-disabled={disabled}
      // React Native prefers enterKeyHint, which would let the form's choice beat the caller's.
      enterKeyHint={
        rest.returnKeyType ? rest.enterKeyHint : (rest.enterKeyHint ?? returnKey.enterKeyHint)
      }
      onSubmitEditing={rest.onSubmitEditing ?? returnKey.onSubmitEditing}
    />
  );
}
