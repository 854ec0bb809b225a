import { StyleSheet } from 'react-native';

export const plainStyles = ({ colors }, isWide) =>
  StyleSheet.create({
    card: { backgroundColor: colors.surface, borderRadius: 8, gap: 4, padding: isWide ? 24 : 12 },
    plain: { borderColor: colors.border, borderWidth: 1 },
    loud: { borderColor: colors.accent, borderWidth: 2 },
    title: { color: colors.text, fontSize: 16, fontWeight: '600' },
    body: { color: colors.muted, fontSize: 14 },
  });
