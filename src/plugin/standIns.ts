export type Platform = 'ios' | 'android';

/** A colour that only the system knows, and that native views therefore have already. */
export const SYSTEM_COLOR = Symbol('system colour');

/** What `DynamicColor` was given: a theme path, or a colour for each appearance. */
export class Dynamic {
  readonly input: unknown;
  constructor(input: unknown) {
    this.input = input;
  }
}

/** The parts of two modules that a theme is likely to use. The real ones need a running app. */
export function standIns(platform: Platform): Record<string, object> {
  const PlatformColor = () => SYSTEM_COLOR;
  const DynamicColor = (input: unknown) => new Dynamic(input);
  const unscaled = (size: number) => size;
  return {
    'keelson/style': {
      DynamicColor,
      PlatformColor,
      SystemColor: new Proxy({}, { get: PlatformColor }),
      configureThemes() {},
      hs: unscaled,
      vs: unscaled,
    },
    'react-native': {
      DynamicColorIOS: DynamicColor,
      PlatformColor,
      Platform: {
        OS: platform,
        select: (by: Record<string, unknown>) => by[platform] ?? by.native ?? by.default,
      },
      StyleSheet: { hairlineWidth: 1 },
    },
  };
}
