import { useTranslation } from 'keelson/i18n';
import { Appearance, crossFade, useAppearance } from 'keelson/style';
import { Card, SegmentedControl, Text } from 'keelson/ui';
import { View } from 'react-native';

import { useStyles } from './Settings.styles';

const SCHEMES = ['system', 'light', 'dark'] as const;

export function AppearanceCard() {
  const { t } = useTranslation();
  const styles = useStyles();
  const scheme = useAppearance((appearance) => appearance.overrides.colorScheme ?? 'system');

  return (
    <Card>
      <View style={styles.row}>
        <Text weight="medium">{t('settings.scheme.label')}</Text>
        <SegmentedControl
          label={t('settings.scheme.label')}
          options={SCHEMES.map((value) => ({ value, label: t(`settings.scheme.${value}`) }))}
          value={scheme}
          onValueChange={(colorScheme) => crossFade(() => Appearance.set({ colorScheme }))}
        />
      </View>
    </Card>
  );
}
