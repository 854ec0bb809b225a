import * as z from 'zod';

import { secondsFromNow, type Database } from '../../database/tables.ts';
import { ApiError } from '../../http/ApiError.ts';
import { signInExpired } from '../advanceSignIn.ts';
import type { Identity } from '../connections.ts';
import { signedMessage } from '../inputs.ts';
import { trustedOrigin } from '../origins.ts';
import { signInRoute } from '../route.ts';
import { signInAs } from '../signInAs.ts';
import { tokenStore } from '../tokens.ts';

const LIFE_SECONDS = 10 * 60;

// The whole message is the token. So only one that this server wrote, for its own domain, is taken.
const messages = tokenStore<{ address: string }>('wallet', LIFE_SECONDS);

const walletAddress = z
  .string('server.fields.walletAddress')
  .trim()
  .toLowerCase()
  .regex(/^0x[\da-f]{40}$/, 'server.fields.walletAddress');

// `ox` is loaded on first use, since most servers have no wallet sign-in.
async function recoverSigner({ message, signature }: z.output<typeof signedMessage>) {
  const [Hex, PersonalMessage, Secp256k1, Signature] = await Promise.all([
    import('ox/Hex'),
    import('ox/PersonalMessage'),
    import('ox/Secp256k1'),
    import('ox/Signature'),
  ]);
  try {
    return Secp256k1.recoverAddress({
      payload: PersonalMessage.getSignPayload(Hex.fromString(message)),
      signature: Signature.fromHex(signature as `0x${string}`),
    }).toLowerCase();
  } catch {
    return undefined;
  }
}

export async function proveWallet(
  db: Database,
  input: z.output<typeof signedMessage>,
): Promise<Identity> {
  const issued = await messages.spend(db, input.message);
  if (!issued) throw signInExpired();
  if ((await recoverSigner(input)) !== issued.address) throw new ApiError(400, 'INVALID_SIGNATURE');
  return { provider: 'wallet', subject: issued.address, label: issued.address };
}

const writeMessage = signInRoute(
  '/siwe/message',
  { factor: 'wallet', input: z.object({ walletAddress, chainId: z.int().positive() }) },
  async (c, { walletAddress: address, chainId }) => {
    const Siwe = await import('ox/Siwe');
    const uri = trustedOrigin(c);
    const message = Siwe.createMessage({
      version: '1',
      address: address as `0x${string}`,
      chainId,
      uri,
      domain: new URL(uri).host,
      nonce: Siwe.generateNonce(),
      expirationTime: new Date(secondsFromNow(LIFE_SECONDS)),
    });
    await messages.save(c.var.db, { address }, { token: message });
    return { message };
  },
);

const verify = signInRoute(
  '/siwe/verify',
  { factor: 'wallet', input: signedMessage },
  async (c, input) => signInAs(c, 'wallet', await proveWallet(c.var.db, input)),
);

export const walletRoutes = [writeMessage, verify];
