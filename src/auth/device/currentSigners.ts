import { currentAuth } from '../session/currentSession';
import { builtInSigners } from './builtInSigners';
import type { Signers } from './Signers';

export function currentSigners(): Signers {
  const { idTokens, wallet } = currentAuth();
  const builtIn = builtInSigners();
  return { idTokens: { ...builtIn.idTokens, ...idTokens }, wallet: wallet ?? builtIn.wallet };
}
