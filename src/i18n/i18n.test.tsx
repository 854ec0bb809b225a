import { act, render, renderHook, screen } from '@testing-library/react-native';
import { AppState, I18nManager, Text } from 'react-native';

import { setRuntime } from 'keelson/style';

import * as i18n from './index';

let mockDeviceTags = ['en-US'];
jest.mock('expo-localization', () => ({
  getLocales: () => mockDeviceTags.map((languageTag) => ({ languageTag })),
}));
jest.mock('keelson/style', () => ({ setRuntime: jest.fn() }));

const { configureI18n, defineMessages, LanguageProvider, setLanguage, t } = i18n;

const en = {
  title: 'Products',
  english: { only: 'Only in English' },
  pair: '{{first}} and {{second}}',
  items_one: 'One item',
  items_other: '{{count}} items',
};
const ar = {
  title: 'المنتجات',
  items_zero: 'لا عناصر',
  items_one: 'عنصر واحد',
  items_two: 'عنصران',
  items_few: '{{count}} عناصر',
  items_many: '{{count}} عنصرًا',
  items_other: '{{count}} عنصر',
};
const resources = { en, ar };
const kit = defineMessages('kit', { en: { close: 'Close' }, ar: { close: 'إغلاق' } });

/** A fresh copy of the modules over the same storage, as after a restart. */
function launch() {
  let fresh;
  jest.isolateModules(() => {
    fresh = require('./index');
  });
  return fresh;
}

function languageAtLaunch() {
  const app = launch();
  app.configureI18n({ resources });
  return app.getLanguage();
}

beforeEach(() => {
  mockDeviceTags = ['en-US'];
  setLanguage('system');
  configureI18n({ resources });
});

test.each([
  [['ar-EG'], 'ar'],
  [['fr-FR', 'ar-MA', 'en-GB'], 'ar'],
  [['fr-FR'], 'en'],
])('a device set to %j starts in %s', (tags, language) => {
  mockDeviceTags = tags;
  expect(languageAtLaunch()).toBe(language);
});

test('a choice beats the device and lasts, until it is set back to system', () => {
  mockDeviceTags = ['ar-EG'];
  setLanguage('en');
  expect(languageAtLaunch()).toBe('en');
  setLanguage('system');
  expect(languageAtLaunch()).toBe('ar');
});

test('a choice holds for this launch when storage refuses it', () => {
  const set = jest.spyOn(device.keyValues, 'set').mockImplementation(() => {
    throw new Error('The disk is full.');
  });
  setLanguage('ar');
  set.mockRestore();
  expect(i18n.getLanguage()).toBe('ar');
});

test('an unknown language is refused, and one that the app dropped is forgotten', () => {
  expect(() => setLanguage('fr')).toThrow('no language "fr". Use en, ar or system');
  setLanguage('AR_eg');
  expect(i18n.getLanguage()).toBe('ar');
  configureI18n({ resources: { en } });
  expect(i18n.getLanguage()).toBe('en');
});

test('a change in the device’s settings is followed on return, with its region', async () => {
  const { result } = await renderHook(() => ({ ...i18n.useLanguage(), ...i18n.useFormat() }));
  mockDeviceTags = ['ar-EG'];
  await act(() => AppState.addEventListener.mock.calls[0][1]('active'));
  expect(result.current).toMatchObject({ language: 'ar', preference: 'system', direction: 'rtl' });
  expect(result.current.number(1234.5)).toBe('١٬٢٣٤٫٥');
  await act(() => setLanguage('en'));
  expect(result.current.number(1234.5)).toBe('1,234.5');
});

test('words and direction switch in place, and the next launch is prepared', async () => {
  const forceRTL = jest.spyOn(I18nManager, 'forceRTL');
  const allowRTL = jest.spyOn(I18nManager, 'allowRTL');
  function Title() {
    return <Text>{i18n.useTranslation().t('title')}</Text>;
  }
  await render(<Title />, { wrapper: LanguageProvider });
  const title = screen.getByText('Products');

  await act(() => setLanguage('ar'));
  expect(screen.getByText('المنتجات')).toBe(title);
  expect(screen.root).toHaveStyle({ direction: 'rtl' });
  expect(setRuntime).toHaveBeenLastCalledWith({ direction: 'rtl' });
  expect(forceRTL).toHaveBeenLastCalledWith(true);

  await act(() => setLanguage('en'));
  expect(screen.root).toHaveStyle({ direction: 'ltr' });
  expect(allowRTL).toHaveBeenLastCalledWith(false);
});

test('t keeps its identity until the language changes', async () => {
  const { result, rerender } = await renderHook(() => [i18n.useTranslation().t, kit.useT()]);
  const [appT, kitT] = result.current;
  await rerender();
  expect(result.current).toEqual([appT, kitT]);
  await act(() => setLanguage('ar'));
  expect(result.current[0]).not.toBe(appT);
  expect([kitT('close'), result.current[1]('close')]).toEqual(['Close', 'إغلاق']);
});

test('Arabic has its six plural forms without Intl.PluralRules, as on Hermes', () => {
  const { PluralRules } = Intl;
  delete Intl.PluralRules;
  try {
    mockDeviceTags = ['ar-EG'];
    const app = launch();
    app.configureI18n({ resources });
    expect([0, 1, 2, 3, 11, 1000].map((count) => app.t('items', { count }))).toEqual([
      'لا عناصر',
      'عنصر واحد',
      'عنصران',
      '٣ عناصر',
      '١١ عنصرًا',
      '١٬٠٠٠ عنصر',
    ]);
  } finally {
    Intl.PluralRules = PluralRules;
  }
});

test.each(['{{second}}', '$t(title)', "$& $' $$", '<b>&amp;</b>'])('%s stays text', (text) => {
  expect(t('pair', { first: text, second: 2026, lng: 'ar' })).toBe(`${text} and 2026`);
});

test('a missing key, count or value throws, and an untranslated key falls back', () => {
  expect(() => t('nope')).toThrow('no message "nope"');
  expect(() => t('items')).toThrow('Pass a number as count');
  expect(() => t('pair', { first: 'A' })).toThrow('{{second}}');
  setLanguage('ar');
  expect(t('english.only')).toBe('Only in English');
});

test('translateMessage translates keys and leaves all other text alone', () => {
  expect(i18n.translateMessage('english.only')).toBe('Only in English');
  const texts = [
    '',
    'english',
    'constructor',
    '__proto__',
    'title.0',
    'a:title',
    'No {{x}} $t(title)',
  ];
  expect(texts.map((text) => i18n.translateMessage(text))).toEqual(texts);
});

test('an app overrides a package’s message in one language, and adds another language', () => {
  const keelson = (close) => ({ keelson: { kit: { close } } });
  configureI18n({ resources: { en: keelson('Done'), ar, fr: keelson('Fermer') } });
  const closes = ['en', 'ar', 'fr'].map((language) => {
    setLanguage(language);
    return kit.t('close');
  });
  expect(closes).toEqual(['Done', 'إغلاق', 'Fermer']);
});

test('with no configuration a package’s messages are English until another is chosen', () => {
  mockDeviceTags = ['ar-EG'];
  const app = launch();
  const own = app.defineMessages('own', { en: { yes: 'Yes' }, ar: { yes: 'نعم' } });
  expect(own.t('yes')).toBe('Yes');
  app.setLanguage('ar');
  expect(own.t('yes')).toBe('نعم');
});
