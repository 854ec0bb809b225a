const INHERITED = /^(?:PATH|HOME|USERPROFILE|(?:LOCAL)?APPDATA|SYSTEMROOT|COMSPEC|TE?MP|TMPDIR)$/i;

/** An environment with none of the developer's settings, which could name real data or mail. */
export function isolatedEnvironment(settings: Record<string, string | undefined>) {
  const inherited = Object.entries(process.env).filter(([name]) => INHERITED.test(name));
  return {
    ...Object.fromEntries(inherited),
    EXPO_OFFLINE: '1',
    EXPO_NO_TELEMETRY: '1',
    DO_NOT_TRACK: '1',
    ...settings,
  };
}
