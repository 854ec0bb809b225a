/** Why the user was sent to a provider. Each purpose is resumed by its own screen. */
export type Purpose = 'signIn' | 'connect';

export interface BrowserReturn {
  /** The query that the browser came back with. */
  params: URLSearchParams;
  /** The secret that `visit` was given to keep. */
  secret: string;
}

export interface AuthBrowser {
  /** The absolute link that brings the browser back here. */
  returnUrl(): string;
  /** Shows a provider's page. The web leaves for it, so there the answer comes from `takeReturn`. */
  visit(url: string, keep: { purpose: Purpose; secret: string }): Promise<BrowserReturn>;
  hasReturn(purpose: Purpose): boolean;
  /** What this page came back with, once. */
  takeReturn(purpose: Purpose): BrowserReturn | undefined;
}
