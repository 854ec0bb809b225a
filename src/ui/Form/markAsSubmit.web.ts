import type { ViewInstance } from 'react-native';

/** Password managers look for `type="submit"`, which react-native-web has no prop for. */
export function markAsSubmit(button: ViewInstance | null) {
  if (!(button instanceof HTMLButtonElement)) return undefined;
  button.setAttribute('type', 'submit');
  return () => button.setAttribute('type', 'button');
}
