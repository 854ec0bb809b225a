import { configureThemes, DynamicStyleSheet } from 'keelson/style';
import { View } from 'react-native';

import { expose } from '../page/harness';
import { breakpoints, themes } from '../page/themes';

configureThemes({ themes, breakpoints });

const useStyles = DynamicStyleSheet.create((theme) => ({
  bar: (width) => ({ width, backgroundColor: theme.colors.accent }),
  track: { variants: { tone: { plain: { opacity: 0.5 } }, index: { 0: { marginTop: 0 } } } },
}));

// Every card has an argument and a variant value that no other card has.
function Card({ index, tone }) {
  const styles = useStyles({ tone, index });
  return <View style={[styles.track, styles.bar(index)]} />;
}

expose({ Card });
