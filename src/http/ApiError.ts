interface ApiErrorDetails {
  code: string;
  message: string;
  status?: number;
  fields?: Record<string, string>;
  retryAfterSeconds?: number;
  cause?: unknown;
}

/** Any failed request. `NETWORK`, `TIMEOUT` and `BAD_RESPONSE` mean that the API never answered. */
export class ApiError extends Error {
  override name = 'ApiError';
  readonly code: string;
  /** The HTTP status, or 0 when the API gave none. */
  readonly status: number;
  /** Messages to show beside the fields that they name. */
  readonly fields: Record<string, string>;
  readonly retryAfterSeconds: number | undefined;

  constructor(details: ApiErrorDetails) {
    super(details.message, { cause: details.cause });
    this.code = details.code;
    this.status = details.status ?? 0;
    this.fields = details.fields ?? {};
    this.retryAfterSeconds = details.retryAfterSeconds;
  }
}
