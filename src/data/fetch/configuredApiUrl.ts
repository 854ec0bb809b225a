import { ApiError } from '../../http';

export const setUpError = (message: string) => new ApiError({ code: 'API_URL', message });

/** The address in `EXPO_PUBLIC_API_URL`, when that is set. */
export function configuredApiUrl(): string | undefined {
  const value = process.env.EXPO_PUBLIC_API_URL?.trim();
  if (!value) return undefined;
  if (/^https?:\/\/[^\s/?#]+\/?$/i.test(value)) return new URL(value).origin;
  throw setUpError(
    `EXPO_PUBLIC_API_URL is "${value}". Give an origin with no path, such as https://app.example.com.`,
  );
}
