import { router, usePathname } from 'expo-router';
import { Tabs } from 'expo-router/js-tabs';
import { DataProvider } from 'keelson/data';
import { useTranslation } from 'keelson/i18n';
import { DynamicStyleSheet } from 'keelson/style';
import { TabBar } from 'keelson/ui';
import { View } from 'react-native';

import { Logo } from '@/components/Logo';

import { tabs } from '../tabs';

const useStyles = DynamicStyleSheet.create(() => ({
  layout: { flex: 1, flexDirection: { xs: 'column-reverse', md: 'row' } },
  content: { flex: 1 },
}));

/** Tabs on a phone, a sidebar on a wide window. */
export function TabLayout() {
  const { t } = useTranslation();
  const styles = useStyles();
  const current = usePathname().split('/')[1] || 'index';

  function open(key: string) {
    const tab = tabs.find((candidate) => candidate.key === key);
    if (tab) router.navigate(tab.href);
  }

  return (
    <DataProvider>
      <View style={styles.layout}>
        <TabBar
          label={t('app.navigation')}
          items={tabs.map((tab) => ({ ...tab, label: t(tab.label) }))}
          value={current}
          onValueChange={open}
          header={<Logo />}
        />
        <View style={styles.content}>
          <Tabs tabBar={() => null} backBehavior="history" screenOptions={{ headerShown: false }}>
            {tabs.map(({ key }) => (
              <Tabs.Screen key={key} name={key} />
            ))}
          </Tabs>
        </View>
      </View>
    </DataProvider>
  );
}
