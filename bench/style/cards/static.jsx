import { Text, View } from 'react-native';

import { expose } from '../page/harness';
import { themes } from '../page/themes';
import { plainStyles } from './plainStyles';

// The floor: one theme, one width and no subscription.
const styles = plainStyles(themes.light, true);

function Card({ tone }) {
  return (
    <View style={[styles.card, styles[tone]]}>
      <Text style={styles.title}>Card</Text>
      <Text style={styles.body}>A line of text</Text>
    </View>
  );
}

expose({ Card });
