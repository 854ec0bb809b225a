import { ApiError } from '../../http';

export interface FlowError {
  code: string;
  message: string;
  retryAfterSeconds?: number;
}

export interface FlowErrors {
  /** Problems with one input, such as `identifier`, `password` or `code`. */
  fields: Partial<Record<string, FlowError>>;
  /** A problem with the step as a whole. */
  global: FlowError | null;
}

export const NO_ERRORS: FlowErrors = { fields: {}, global: null };

/** Sorts what a request rejected with into errors to show. A prompt that the user closed is none. */
export function toFlowErrors(error: unknown, rename: Record<string, string> = {}): FlowErrors {
  if (!(error instanceof ApiError)) {
    const message = error instanceof Error ? error.message : String(error);
    return { fields: {}, global: { code: 'UNEXPECTED', message } };
  }
  const { code, message, retryAfterSeconds } = error;
  if (code === 'CANCELLED') return NO_ERRORS;
  const fields = Object.entries(error.fields).map(([name, text]) => [
    rename[name] ?? name,
    { code, message: text },
  ]);
  return fields.length > 0
    ? { fields: Object.fromEntries(fields), global: null }
    : { fields: {}, global: { code, message, retryAfterSeconds } };
}
