import { ApiError } from '../../http';

/** The user closed a system prompt. It ends the step, and is nothing to show as an error. */
export const cancelled = (cause?: unknown) =>
  new ApiError({ code: 'CANCELLED', message: 'The user cancelled.', cause });
