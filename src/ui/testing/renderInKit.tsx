import { act, render } from '@testing-library/react-native';
import { configureI18n, LanguageProvider, setLanguage } from 'keelson/i18n';
import { configureThemes } from 'keelson/style';
import { AccessibilityInfo } from 'react-native';

import { breakpoints, themes } from '@/theme/themes';

configureThemes({ themes, breakpoints });
configureI18n({ resources: { en: {}, ar: {} } });

afterEach(async () => {
  await act(() => setLanguage('en'));
  jest.mocked(AccessibilityInfo.announceForAccessibilityWithOptions).mockClear();
});

/** Renders with the starter's theme. KitProvider has its own test, and is slow to load. */
export function renderInKit(element, { language = 'en' } = {}) {
  setLanguage(language);
  return render(element, { wrapper: LanguageProvider });
}

/** What the screen reader has been asked to say. */
export function announcements() {
  const { calls } = jest.mocked(AccessibilityInfo.announceForAccessibilityWithOptions).mock;
  return calls.map(([message]) => message);
}
