import { Appearance, configureThemes, DynamicStyleSheet } from 'keelson/style';
import { Text, View } from 'react-native';

import { expose } from '../page/harness';
import { breakpoints, themes } from '../page/themes';

configureThemes({ themes, breakpoints });

const useStyles = DynamicStyleSheet.create((theme) => ({
  card: {
    backgroundColor: theme.colors.surface,
    borderRadius: 8,
    gap: 4,
    padding: { xs: 12, md: 24 },
    variants: {
      tone: {
        plain: { borderColor: theme.colors.border, borderWidth: 1 },
        loud: { borderColor: theme.colors.accent, borderWidth: 2 },
      },
    },
  },
  title: { color: theme.colors.text, fontSize: 16, fontWeight: '600' },
  body: { color: theme.colors.muted, fontSize: 14 },
}));

function Card({ tone }) {
  const styles = useStyles({ tone });
  return (
    <View style={styles.card}>
      <Text style={styles.title}>Card</Text>
      <Text style={styles.body}>A line of text</Text>
    </View>
  );
}

expose({ Card, setScheme: (colorScheme) => Appearance.set({ colorScheme }) });
