import { Link } from 'expo-router';
import { useTranslation } from 'keelson/i18n';
import { DynamicStyleSheet } from 'keelson/style';
import { Card, Icon, Text } from 'keelson/ui';
import PackagePlus from 'lucide-react-native/icons/package-plus';
import Palette from 'lucide-react-native/icons/palette';
import { View } from 'react-native';

const shortcuts = [
  { key: 'add', href: '/products/new', icon: PackagePlus },
  { key: 'look', href: '/settings', icon: Palette },
] as const;

const useStyles = DynamicStyleSheet.create(({ colors, metrics: { spacing, borderRadius } }) => ({
  row: { flexDirection: { xs: 'column', sm: 'row' }, gap: spacing.md },
  cell: { flexGrow: 1, flexBasis: { xs: 'auto', sm: 0 } },
  content: { flexDirection: 'row', alignItems: 'center', gap: spacing.lg },
  icon: {
    padding: spacing.md,
    borderRadius: borderRadius.md,
    backgroundColor: colors.brand.subtle,
  },
  words: { flex: 1, gap: spacing.xxs },
}));

export function Shortcuts() {
  const { t } = useTranslation();
  const styles = useStyles();
  return (
    <View style={styles.row}>
      {shortcuts.map(({ key, href, icon }) => (
        <Link key={key} href={href} withAnchor asChild>
          <Card style={styles.cell}>
            <View style={styles.content}>
              <View style={styles.icon}>
                <Icon icon={icon} tone="brand" />
              </View>
              <View style={styles.words}>
                <Text weight="semibold">{t(`home.shortcuts.${key}.title`)}</Text>
                <Text variant="label" weight="regular" tone="secondary">
                  {t(`home.shortcuts.${key}.message`)}
                </Text>
              </View>
            </View>
          </Card>
        </Link>
      ))}
    </View>
  );
}
