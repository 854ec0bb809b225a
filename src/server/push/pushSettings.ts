export interface PushSettings {
  /** Needed once the Expo project has enhanced push security. */
  accessToken: string | undefined;
}

export function readPushSettings(environment: Record<string, string | undefined>): PushSettings {
  return { accessToken: environment.EXPO_ACCESS_TOKEN?.trim() || undefined };
}
