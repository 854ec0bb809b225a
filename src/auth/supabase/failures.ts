import { ApiError } from '../../http';
import ar from './locales/ar.json';
import en from './locales/en.json';

type Code = keyof typeof en;

const WORDS: Partial<Record<string, Record<Code, string>>> = { en, ar };

/** The input that each failure is shown beside. */
const FIELDS: Partial<Record<Code, string>> = {
  CODE_REQUIRED: 'code',
  EMAIL_TAKEN: 'email',
  INVALID_EMAIL: 'email',
  INVALID_OTP: 'code',
  INVALID_TOTP: 'code',
  PASSWORD_REQUIRED: 'password',
  SAME_PASSWORD: 'password',
  WEAK_PASSWORD: 'password',
};

/** Supabase's codes. Only those that lead to `UNAUTHENTICATED` or `BANNED` end a session. */
const CODES: Partial<Record<string, Code>> = {
  bad_code_verifier: 'SIGN_IN_EXPIRED',
  email_address_invalid: 'INVALID_EMAIL',
  email_address_not_authorized: 'MAIL_UNAVAILABLE',
  email_exists: 'EMAIL_TAKEN',
  email_not_confirmed: 'EMAIL_NOT_VERIFIED',
  email_provider_disabled: 'METHOD_DISABLED',
  flow_state_expired: 'SIGN_IN_EXPIRED',
  flow_state_not_found: 'SIGN_IN_EXPIRED',
  insufficient_aal: 'REAUTHENTICATION_REQUIRED',
  invalid_credentials: 'INVALID_EMAIL_OR_PASSWORD',
  mfa_challenge_expired: 'INVALID_TOTP',
  mfa_totp_enroll_not_enabled: 'METHOD_DISABLED',
  mfa_totp_verify_not_enabled: 'METHOD_DISABLED',
  mfa_verification_failed: 'INVALID_TOTP',
  otp_expired: 'INVALID_OTP',
  provider_disabled: 'METHOD_DISABLED',
  reauthentication_needed: 'REAUTHENTICATION_REQUIRED',
  refresh_token_already_used: 'UNAUTHENTICATED',
  refresh_token_not_found: 'UNAUTHENTICATED',
  same_password: 'SAME_PASSWORD',
  session_expired: 'UNAUTHENTICATED',
  session_not_found: 'UNAUTHENTICATED',
  signup_disabled: 'SIGN_UP_DISABLED',
  user_already_exists: 'EMAIL_TAKEN',
  user_banned: 'BANNED',
  user_not_found: 'UNAUTHENTICATED',
  weak_password: 'WEAK_PASSWORD',
};

/** The body of an error reply, which is kept as the `cause`. */
interface Refusal {
  code?: unknown;
  error_code?: unknown;
  message?: unknown;
}

const reasonIn = (body: Refusal | undefined) => String(body?.error_code ?? body?.code ?? '');

/** Supabase's own code for a failure. */
export const reasonOf = (error: unknown) =>
  error instanceof ApiError ? reasonIn(error.cause as Refusal | undefined) : '';

export const hasEnded = (error: unknown) =>
  error instanceof ApiError && (error.code === 'UNAUTHENTICATED' || error.code === 'BANNED');

/** Whether the same request may well succeed later. */
export const mayPass = (error: unknown) =>
  !(error instanceof ApiError) ||
  ['NETWORK', 'TIMEOUT', 'BAD_RESPONSE', 'RATE_LIMITED', 'PROVIDER_UNAVAILABLE'].includes(
    error.code,
  );

export const badResponse = (status?: number) =>
  new ApiError({ code: 'BAD_RESPONSE', message: "The reply is not one of Supabase's.", status });

function codeOf(status: number, body: Refusal): Code {
  if (status >= 500) return 'PROVIDER_UNAVAILABLE';
  if (status === 429) return 'RATE_LIMITED';
  // The gateway in front of Supabase Auth gives no code.
  if (status === 401 && /api ?key/i.test(String(body.message))) return 'BAD_KEY';
  return CODES[reasonIn(body)] ?? 'REQUEST_REFUSED';
}

/** Supabase answers in English, so failures are worded here, by their code. */
export function createFailures(language: () => string = () => 'en') {
  function failure(code: Code, details?: { status: number; cause: unknown }) {
    const message = (WORDS[language().replace(/-.*/, '')] ?? en)[code];
    const field = FIELDS[code];
    return new ApiError({ code, message, fields: field ? { [field]: message } : {}, ...details });
  }

  async function readFailure(response: Response): Promise<ApiError> {
    const { status } = response;
    const body: unknown = await response.json().catch(() => null);
    if (typeof body !== 'object' || body === null) return badResponse(status);
    return failure(codeOf(status, body), { status, cause: body });
  }

  return { failure, readFailure };
}
