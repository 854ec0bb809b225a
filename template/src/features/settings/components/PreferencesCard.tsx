import { setLanguage, useLanguage, useTranslation } from 'keelson/i18n';
import { Appearance, crossFade, useAppearance } from 'keelson/style';
import { Card, Divider } from 'keelson/ui';

import { LANGUAGE_NAMES } from '../languageNames';
import { PreferenceRow } from './PreferenceRow';

const SCHEMES = ['system', 'light', 'dark'] as const;
const CONTRASTS = ['system', 'normal', 'high'] as const;
const MOTIONS = ['system', 'full', 'reduced'] as const;
const REDUCES_MOTION = { system: 'system', full: false, reduced: true } as const;

export function PreferencesCard() {
  const { t } = useTranslation();
  const chosen = useAppearance((appearance) => appearance.overrides);
  const { preference, languages } = useLanguage();

  return (
    <Card>
      <PreferenceRow
        label={t('settings.scheme.label')}
        hint={t('settings.scheme.hint')}
        options={SCHEMES.map((value) => ({ value, label: t(`settings.scheme.${value}`) }))}
        value={chosen.colorScheme}
        onValueChange={(colorScheme) => crossFade(() => Appearance.set({ colorScheme }))}
      />
      <Divider />
      <PreferenceRow
        label={t('settings.contrast.label')}
        hint={t('settings.contrast.hint')}
        options={CONTRASTS.map((value) => ({ value, label: t(`settings.contrast.${value}`) }))}
        value={chosen.contrast}
        onValueChange={(contrast) => crossFade(() => Appearance.set({ contrast }))}
      />
      <Divider />
      <PreferenceRow
        label={t('settings.motion.label')}
        hint={t('settings.motion.hint')}
        options={MOTIONS.map((value) => ({ value, label: t(`settings.motion.${value}`) }))}
        value={MOTIONS.find((motion) => REDUCES_MOTION[motion] === chosen.reducedMotion)}
        onValueChange={(motion) => Appearance.set({ reducedMotion: REDUCES_MOTION[motion] })}
      />
      <Divider />
      <PreferenceRow
        label={t('settings.language.label')}
        hint={t('settings.language.hint')}
        options={[
          { value: 'system', label: t('settings.language.system') },
          ...languages.map((code) => ({ value: code, label: LANGUAGE_NAMES[code] ?? code })),
        ]}
        value={preference}
        onValueChange={setLanguage}
      />
    </Card>
  );
}
