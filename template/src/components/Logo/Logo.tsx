import { useTranslation } from 'keelson/i18n';
import { DynamicStyleSheet } from 'keelson/style';
import { Icon, Text } from 'keelson/ui';
import Sailboat from 'lucide-react-native/icons/sailboat';
import { View } from 'react-native';

const useStyles = DynamicStyleSheet.create(({ colors, metrics }) => ({
  logo: { flexDirection: 'row', alignItems: 'center', gap: metrics.spacing.md },
  mark: {
    padding: metrics.spacing.sm,
    borderRadius: metrics.borderRadius.md,
    backgroundColor: colors.brand.primary,
  },
}));

export function Logo() {
  const { t } = useTranslation();
  const styles = useStyles();
  return (
    <View style={styles.logo}>
      <View style={styles.mark}>
        <Icon icon={Sailboat} tone="onBrand" />
      </View>
      <Text variant="subheading">{t('app.name')}</Text>
    </View>
  );
}
