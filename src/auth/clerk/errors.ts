import type { ClerkAPIError } from '@clerk/expo/types';

import { ApiError } from '../../http';
import { cancelled } from '../device/cancelled';
import type en from './locales/en.json';
import { t } from './messages';

type Words = Exclude<keyof typeof en, `key${string}` | 'moreDetails'>;

/** Clerk's codes that the flows act on or that users meet often. The rest keep Clerk's words. */
const KNOWN: Record<string, [code: string, words: Words, field?: string]> = {
  form_password_incorrect: ['INVALID_PASSWORD', 'wrongPassword', 'password'],
  form_identifier_not_found: ['USER_NOT_FOUND', 'noAccount'],
  form_identifier_exists: ['IDENTIFIER_TAKEN', 'taken'],
  form_code_incorrect: ['INVALID_OTP', 'wrongCode', 'code'],
  form_password_pwned: ['PASSWORD_COMPROMISED', 'breached', 'password'],
  verification_expired: ['OTP_EXPIRED', 'expired', 'code'],
  too_many_requests: ['RATE_LIMITED', 'tooMany'],
  session_reverification_required: ['REAUTHENTICATION_REQUIRED', 'reauthenticate'],
  strategy_for_user_invalid: ['UNSUPPORTED', 'otherWay'],
  factor_not_found: ['UNSUPPORTED', 'otherWay'],
};

const FIELDS: Record<string, string> = {
  identifier: 'identifier',
  email_address: 'email',
  phone_number: 'phoneNumber',
  username: 'username',
  password: 'password',
  new_password: 'password',
  code: 'code',
  name: 'name',
  first_name: 'name',
  last_name: 'name',
};

const UNREACHABLE = ['network_error', 'clerk_offline'];
const DISMISSED = /^oauth_access_denied$|^passkey_.*(cancelled|aborted)$/;

/** The shape of Clerk's errors. On the web their classes come from a script, so they can't be named. */
interface Failure {
  code?: string;
  message?: string;
  status?: number;
  retryAfter?: number;
  errors?: ClerkAPIError[];
}

export const refusal = (code: string, words: Words) => new ApiError({ code, message: t(words) });

export const unreachable = (cause?: unknown) =>
  new ApiError({ code: 'NETWORK', message: 'Clerk could not be reached.', cause });

export const badResponse = (cause?: unknown, status?: number) =>
  new ApiError({ code: 'BAD_RESPONSE', message: 'Clerk gave no usable answer.', status, cause });

/** One of the reasons in a reply, or the one on a failed verification. */
export function fromReason(reason: ClerkAPIError, failure: Failure = {}): ApiError {
  if (DISMISSED.test(reason.code)) return cancelled(reason);
  const [code = reason.code.toUpperCase(), words, usualField] = KNOWN[reason.code] ?? [];
  const message = words ? t(words) : (reason.longMessage ?? reason.message);
  const field = FIELDS[reason.meta?.paramName ?? ''] ?? usualField;
  return new ApiError({
    code,
    message,
    fields: field ? { [field]: message } : {},
    status: failure.status,
    retryAfterSeconds: failure.retryAfter,
    cause: failure,
  });
}

export function toApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  const failure: Failure = error ?? {};
  const { code, message = String(error), status, errors } = failure;
  if (errors?.[0]) return fromReason(errors[0], failure);
  if (status === 429) return fromReason({ code: 'too_many_requests', message }, failure);
  if (status !== undefined) return badResponse(error, status);
  if (typeof code !== 'string') return new ApiError({ code: 'UNEXPECTED', message, cause: error });
  return UNREACHABLE.includes(code) ? unreachable(error) : fromReason({ code, message }, failure);
}

/** Clerk's sign-in and sign-up methods resolve with their failures. */
export async function must(result: Promise<{ error: unknown }>): Promise<void> {
  const { error } = await result;
  if (error) throw error;
}

/** The same methods, rejecting only with an `ApiError`. */
export function withApiErrors<Api extends object>(api: Api): Api {
  const methods = Object.entries(api) as [string, (...args: unknown[]) => Promise<unknown>][];
  const wrapped = methods.map(([name, method]) => [
    name,
    async (...args: unknown[]) => {
      try {
        return await method(...args);
      } catch (error) {
        throw toApiError(error);
      }
    },
  ]);
  return Object.fromEntries(wrapped) as Api;
}
