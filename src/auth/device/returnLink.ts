export const RETURN_PATH = 'auth-return';

/** Whether a link is a provider's way back into the app, which is the flow's and not a screen. */
export const isAuthReturnLink = (url: string): boolean =>
  url.split(/[?#]/)[0]?.endsWith(`/${RETURN_PATH}`) ?? false;
