import { DefaultTheme, LocaleProvider, ThemeProvider } from 'expo-router';
import { StatusBar } from 'expo-status-bar';
import { setBackgroundColorAsync } from 'expo-system-ui';
import { useDirection } from 'keelson/i18n';
import { useColorScheme, useTheme } from 'keelson/style';
import { useEffect, type PropsWithChildren } from 'react';

/** Makes what the app doesn't draw itself follow it: status bar, root background, navigators. */
export function SystemChrome({ children }: PropsWithChildren) {
  const { colors } = useTheme();
  const dark = useColorScheme() === 'dark';
  const direction = useDirection();

  useEffect(() => {
    void setBackgroundColorAsync(colors.background.app);
  }, [colors.background.app]);

  const navigationTheme = {
    ...DefaultTheme,
    dark,
    colors: {
      primary: colors.text.brand,
      background: colors.background.app,
      card: colors.background.surface,
      text: colors.text.primary,
      border: colors.border.subtle,
      notification: colors.state.error,
    },
  };

  return (
    <ThemeProvider value={navigationTheme}>
      <StatusBar style={dark ? 'light' : 'dark'} />
      <LocaleProvider direction={direction}>{children}</LocaleProvider>
    </ThemeProvider>
  );
}
