import type { AppearanceOverrides } from '../appearance/Appearance.types';
import { optionsOf } from '../facts/options';
import { STATIC_FACTS, store } from '../facts/store';
import { unknownName } from './unknownName';

export function checkChoice(choice: Partial<AppearanceOverrides>, caller: string): void {
  if (!choice || typeof choice !== 'object') {
    throw new Error(`${caller} takes an object such as { colorScheme: 'dark' }, not ${choice}.`);
  }
  const settings = Object.keys(STATIC_FACTS.overrides);
  for (const [setting, value] of Object.entries(choice)) {
    if (!settings.includes(setting)) throw unknownName('appearance setting', setting, settings);
    if (value == null || value === 'system') continue;
    if (setting === 'theme') {
      const names = Object.keys(store.config.themes);
      if (!names.includes(value as string)) throw unknownName('theme', String(value), names);
      continue;
    }
    const options = optionsOf(setting as keyof AppearanceOverrides);
    if (!options.includes(value)) {
      const valid = options.map((option) => JSON.stringify(option)).join(', ');
      throw new Error(
        `${caller}: ${setting} can't be ${JSON.stringify(value)}. Use ${valid} or "system".`,
      );
    }
  }
}
