import { router, usePathname } from 'expo-router';
import { Tabs } from 'expo-router/js-tabs';
import { BiometricGate, UserButton } from 'keelson/account';
import { useAuth } from 'keelson/auth';
import { DataProvider } from 'keelson/data';
import { useTranslation } from 'keelson/i18n';
import { DynamicStyleSheet } from 'keelson/style';
import { TabBar } from 'keelson/ui';
import { View } from 'react-native';

import { apiFetch } from '@/api/client';
import { Logo } from '@/components/Logo';
import { OutboxBanner, useConfirmSignOut } from '@/features/outbox';

import { tabs } from '../tabs';

const useStyles = DynamicStyleSheet.create(() => ({
  layout: { flex: 1, flexDirection: { xs: 'column-reverse', md: 'row' } },
  content: { flex: 1 },
}));

const hrefOf = (key: string) => (key === 'index' ? '/' : `/${key}`);

/** Tabs on a phone, a sidebar on a wide window. */
export function TabLayout() {
  const { t, translateMessage } = useTranslation();
  const { has } = useAuth();
  const styles = useStyles();
  const signOut = useConfirmSignOut();
  const current = usePathname().split('/')[1] || 'index';

  const allowed = tabs.filter(({ only }) => !only || has(only));
  const items = allowed.map(({ key, label, icon }) => ({
    key,
    icon,
    label: translateMessage(label),
    href: hrefOf(key),
  }));

  return (
    <DataProvider fetch={apiFetch} confirmSignOut={signOut.ask}>
      <BiometricGate>
        <View style={styles.layout}>
          <TabBar
            label={t('app.navigation')}
            items={items}
            value={current}
            onValueChange={(key) => router.navigate(hrefOf(key))}
            header={<Logo />}
            footer={<UserButton showName />}
          />
          <View style={styles.content}>
            <Tabs tabBar={() => null} backBehavior="history" screenOptions={{ headerShown: false }}>
              {tabs.map((tab) => (
                <Tabs.Protected key={tab.key} guard={allowed.includes(tab)} redirectTo="index">
                  <Tabs.Screen name={tab.key} />
                </Tabs.Protected>
              ))}
            </Tabs>
            <OutboxBanner />
          </View>
        </View>
      </BiometricGate>
      {signOut.dialog}
    </DataProvider>
  );
}
