import type { ContentfulStatusCode } from 'hono/utils/http-status';

/** The body of every error reply under `/api`. */
export interface ErrorBody {
  code: string;
  message: string;
  fields?: Record<string, string>;
}

interface Details extends ErrorOptions {
  /** A locale key. The default is `server.errors.<code>`. */
  message?: string;
  /** A locale key for each field at fault. */
  fields?: Record<string, string>;
  /** Values for the messages' placeholders. */
  values?: Record<string, string | number>;
  /** Seconds to wait, sent as `Retry-After`. */
  retryAfter?: number;
}

/** Throw one from a route to answer with an error in the caller's language. */
export class ApiError extends Error {
  override name = 'ApiError';
  readonly status: ContentfulStatusCode;
  readonly code: string;
  readonly details: Details;

  constructor(status: ContentfulStatusCode, code: Uppercase<string>, details: Details = {}) {
    super(code, details);
    this.status = status;
    this.code = code;
    this.details = details;
  }
}
