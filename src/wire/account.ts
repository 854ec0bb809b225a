import type { Route } from './Route.ts';
import type { SecondFactor, WebAuthnJson } from './signIn.ts';

/** The reply of `GET /api/auth/account`. Times are ISO 8601. */
export interface AccountDetails {
  hasPassword: boolean;
  secondFactors: SecondFactor[];
  /** `null` when there are some and the provider doesn't say how many. */
  backupCodesLeft: number | null;
  passkeys: { id: string; name: string; createdAt: string }[];
  /** `provider` is a provider's id, or `wallet`. */
  connections: { id: string; provider: string; label: string }[];
  sessions: {
    id: string;
    current: boolean;
    userAgent: string | null;
    ipAddress: string | null;
    lastActiveAt: string;
  }[];
}

/** Given when a second factor is the account's first, and never shown again. */
interface BackupCodes {
  backupCodes: string[] | null;
}

/**
 * The `POST` routes under `/api/auth` for one's own account. All but the profile, the picture and
 * revoking answer 403 `REAUTHENTICATION_REQUIRED` unless the sign-in is fresh.
 */
export interface AccountRoutes {
  '/account/profile': Route<{ name?: string; username?: string | null }>;
  /** A `data:` URL of a PNG, JPEG or WebP of up to 70 KB, or `null` to remove the picture. */
  '/account/picture': Route<{ image: string | null }>;
  '/account/email/start': Route<{ email: string }>;
  '/account/email/verify': Route<{ email: string; code: string }>;
  '/account/phone/start': Route<{ phoneNumber: string }>;
  '/account/phone/verify': Route<{ phoneNumber: string; code: string }>;
  '/account/phone/remove': Route<object>;
  '/account/password': Route<{ password: string; signOutOfOtherSessions: boolean }>;
  '/account/totp/start': Route<object, { uri: string; secret: string }>;
  '/account/totp/verify': Route<{ code: string }, BackupCodes>;
  '/account/phone-factor/enable': Route<object, BackupCodes>;
  '/account/second-factor/remove': Route<{ strategy: 'totp' | 'phone_code' }>;
  '/account/backup-codes': Route<object, { backupCodes: string[] }>;
  '/account/passkey/options': Route<object, { attempt: string; options: WebAuthnJson }>;
  '/account/passkey/add': Route<{ attempt: string; response: WebAuthnJson; name?: string }>;
  '/account/passkey/remove': Route<{ id: string }>;
  /** Takes a signed message from `/siwe/message`. */
  '/account/wallet/add': Route<{ message: string; signature: string }>;
  '/account/connection/remove': Route<{ id: string }>;
  '/account/session/revoke': Route<{ id: string }>;
  '/account/delete': Route<object>;
}
