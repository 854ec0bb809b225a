import { createContext, useContext, useMemo, useState } from 'react';
import { Text, useWindowDimensions, View } from 'react-native';

import { expose } from '../page/harness';
import { breakpoints, themes } from '../page/themes';
import { plainStyles } from './plainStyles';

const StylesContext = createContext();
let setScheme;

// A context theme at its best: one sheet for all the cards.
function Provider({ children }) {
  const [scheme, set] = useState('light');
  setScheme = set;
  const isWide = useWindowDimensions().width >= breakpoints.md;
  const styles = useMemo(() => plainStyles(themes[scheme], isWide), [scheme, isWide]);
  return <StylesContext value={styles}>{children}</StylesContext>;
}

function Card({ tone }) {
  const styles = useContext(StylesContext);
  return (
    <View style={[styles.card, styles[tone]]}>
      <Text style={styles.title}>Card</Text>
      <Text style={styles.body}>A line of text</Text>
    </View>
  );
}

expose({ Card, Provider, setScheme: (scheme) => setScheme(scheme) });
