import { useState } from 'react';

/** State that the parent owns when it passes `value`, and that lives here when it doesn't. */
export function useControllable<Value, Next extends Value = Value>(
  value: Value | undefined,
  defaultValue: Value,
  onChange: ((value: Next) => void) | undefined,
): [Value, (next: Next) => void] {
  const [ownValue, setOwnValue] = useState(defaultValue);

  function setValue(next: Next) {
    if (value === undefined) setOwnValue(next);
    onChange?.(next);
  }

  return [value === undefined ? ownValue : value, setValue];
}
