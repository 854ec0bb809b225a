import { pathInApp } from './pathInApp';

// Expo Router percent-decodes a param more than once, which would turn a `%26` inside the link
// into a separator. So a link travels in `?next=` with `~` in place of `%`.

export const toNextParam = (path: string) => path.replaceAll('~', '%7E').replaceAll('%', '~');

export const fromNextParam = (param: unknown) =>
  typeof param === 'string' ? pathInApp(param.replace(/~(?=[\dA-F]{2})/gi, '%')) : undefined;
