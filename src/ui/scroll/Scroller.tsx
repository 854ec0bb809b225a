import { ScrollView, type ScrollViewProps } from 'react-native';

/** A scroll view in which the first tap on a button lands while the keyboard is up. */
export function Scroller(props: ScrollViewProps) {
  return <ScrollView keyboardShouldPersistTaps="handled" {...props} />;
}
