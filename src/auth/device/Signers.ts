/** An Ethereum wallet, as EIP-1193 describes it. */
export interface Wallet {
  request(call: { method: string; params?: unknown[] }): Promise<unknown>;
}

/** Shows a provider's native sign-in with this nonce. Resolves with `null` when it is dismissed. */
export type GetIdToken = (nonce: string) => Promise<{ token: string; name?: string } | null>;

/** What an app can bring to prove who its user is. */
export interface Signers {
  /** Native sign-in by provider id. Apple's is built in on iOS. */
  idTokens?: Record<string, GetIdToken>;
  /** The wallet to sign with. By default, the one that a browser extension provides. */
  wallet?: Wallet;
}
