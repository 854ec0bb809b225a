import type { FirstFactor } from '../../wire/signIn.ts';
import { ApiError } from '../http/ApiError.ts';
import type { RequestContext } from '../http/context.ts';
import type { Services } from '../services.ts';
import { advanceSignIn, assertMeantUser, signInExpired } from './advanceSignIn.ts';
import { findOwner, storeConnection, wasDisconnected, type Identity } from './connections.ts';
import { claimAccount, findUser, placeholderEmail, updateUser } from './users.ts';

const nameOf = ({ name = '' }: Identity) => [...name.trim()].slice(0, 100).join('');

/** An unverified address is not kept: it would bar its real owner, or show that they exist. */
async function openAccount({ auth, db }: Services, identity: Identity): Promise<void> {
  const { internalAdapter } = await auth.$context;
  const email = identity.verifiedEmail ?? placeholderEmail();
  const profile = { email, emailVerified: Boolean(identity.verifiedEmail), name: nameOf(identity) };
  const user = await internalAdapter
    .createUser(profile, { method: 'oauth' })
    .catch(async (error) => {
      const lostRace = await findUser(db, 'email', email);
      if (!lostRace) throw error;
    });
  if (!user || (await storeConnection(db, user.id, identity))) return;
  // A simultaneous sign-in connected the identity first. It may have found this very account.
  if ((await findOwner(db, identity)) !== user.id) await internalAdapter.deleteUser(user.id);
}

async function findAccount({ db }: Services, identity: Identity) {
  const owner = await findOwner(db, identity);
  if (owner) return { userId: owner };
  const user = identity.verifiedEmail && (await findUser(db, 'email', identity.verifiedEmail));
  if (!user) return undefined;
  if (await wasDisconnected(db, user.id, identity)) throw new ApiError(403, 'DISCONNECTED');
  await claimAccount(db, user, (claim) => updateUser(claim, user.id, { name: nameOf(identity) }));
  return { userId: user.id, identity };
}

/** Signs in to the identity's account, else the one with its verified address, else a new one. */
export async function signInAs(c: RequestContext, firstFactor: FirstFactor, identity: Identity) {
  const { services } = c.var;
  let account = await findAccount(services, identity);
  assertMeantUser(c, account?.userId);
  if (!account) {
    await openAccount(services, identity);
    account = await findAccount(services, identity);
  }
  if (!account) throw signInExpired();
  return advanceSignIn(c, { ...account, firstFactor });
}
