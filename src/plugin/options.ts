import { refuse } from './refuse.ts';

export interface Options {
  /** The file that exports `themes`, from the project's root. */
  themes?: string;
  /** The theme path of the splash and root background, or `false` to leave them alone. */
  background?: string | false;
}

export const DEFAULTS = { themes: 'src/theme/themes.ts', background: 'background.app' };

export function checkOptions(options: unknown): Options {
  if (options == null) return {};
  if (typeof options !== 'object' || Array.isArray(options)) {
    refuse(`its options are ${JSON.stringify(options)}. Pass { "themes": "./path/to/file" }.`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(DEFAULTS, name)) {
      refuse(`there is no option "${name}". It takes "themes" and "background".`);
    }
    if (value === undefined || (name === 'background' && value === false)) continue;
    if (typeof value !== 'string' || !value.trim()) {
      refuse(`option "${name}" is ${JSON.stringify(value)}. Give it a path.`);
    }
  }
  return options;
}
