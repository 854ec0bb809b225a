import type { Signers, Wallet } from './Signers';

export const builtInSigners = (): Signers => ({
  wallet: (globalThis as { ethereum?: Wallet }).ethereum,
});
