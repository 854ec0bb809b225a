import type { WebAuthnJson } from '../../wire';

export interface Passkeys {
  isSupported(): boolean;
  create(options: WebAuthnJson): Promise<WebAuthnJson>;
  get(options: WebAuthnJson): Promise<WebAuthnJson>;
}
