import type { Signers } from './Signers';

export const builtInSigners = (): Signers => ({});
