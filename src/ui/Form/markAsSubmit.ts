import type { ViewInstance } from 'react-native';

/** Native buttons have no type: see the web file. */
export const markAsSubmit: (button: ViewInstance | null) => (() => void) | undefined = () =>
  undefined;
