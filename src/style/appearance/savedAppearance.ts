import { optionsOf } from '../facts/options';
import { STATIC_FACTS } from '../facts/store';
import type { SlowAnswers } from '../facts/system';
import type { AppearanceOverrides } from './Appearance.types';

// The inline script of static pages reads this key and format too.
export const STORAGE_KEY = 'keelson.appearance';
const VERSION = 1;

export interface SavedAppearance {
  overrides: AppearanceOverrides;
  system: SlowAnswers;
}

export const serialize = ({ overrides, system }: SavedAppearance): string =>
  JSON.stringify({ version: VERSION, overrides, system });

function entriesOf(value: unknown): [string, unknown][] {
  return value && typeof value === 'object' ? Object.entries(value) : [];
}

function isOverride([name, value]: [string, unknown]): boolean {
  if (!Object.hasOwn(STATIC_FACTS.overrides, name)) return false;
  // Themes may be configured later, so any name will do that isn't one of Object's own.
  if (name === 'theme') return typeof value === 'string' && !(value in {});
  return optionsOf(name as keyof AppearanceOverrides).includes(value);
}

/** Keeps each part that makes sense. Throws on text that isn't JSON. */
export function parse(text: string | null): SavedAppearance {
  const saved = JSON.parse(text ?? 'null') as Record<string, unknown> | null;
  const known = saved?.version === VERSION ? saved : {};
  const overrides = entriesOf(known.overrides).filter(isOverride);
  const system = entriesOf(known.system).filter(([, value]) => typeof value === 'boolean');
  return {
    overrides: { ...STATIC_FACTS.overrides, ...Object.fromEntries(overrides) },
    system: Object.fromEntries(system),
  };
}
