import { ApiError } from '../../http';

const LIMIT_MS = 15_000;

/** Clerk's requests have no time-out, and it retries a token for minutes. */
export function inTime<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = () =>
      reject(new ApiError({ code: 'TIMEOUT', message: 'Clerk did not answer in time.' }));
    const timer = setTimeout(giveUp, LIMIT_MS);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
