import type { UserResource } from '@clerk/expo/types';

import type { AccountApi } from '../../AccountApi';
import type { BrowserReturn } from '../../device/AuthBrowser';
import { cancelled } from '../../device/cancelled';
import { systemBrowser } from '../../device/systemBrowser';
import { badResponse, fromReason, withApiErrors } from '../errors';
import { inTime } from '../inTime';
import type { ClerkSessions } from '../session/clerkSessions';
import { nonceOf, returnUrls, strategyOf, visit } from '../signIn/sso';
import { toNames } from '../toNames';
import { contactChanges } from './contactChanges';
import { found } from './found';
import { toDetails } from './toDetails';

async function finishConnecting(user: UserResource, returned: BrowserReturn | undefined) {
  if (!returned) throw cancelled();
  const { externalAccounts } = await inTime(user.reload(nonceOf(returned)));
  const { verification } = externalAccounts.find(({ id }) => id === returned.secret) ?? {};
  if (verification?.error) throw fromReason(verification.error);
}

export function accountApi(sessions: ClerkSessions): AccountApi {
  const user = async () => (await sessions.current()).user;

  return withApiErrors<AccountApi>({
    ...contactChanges(user),
    async getDetails() {
      // A user resource asks for its sessions only once, and a sync replaces the resource.
      await sessions.sync();
      return toDetails(await sessions.current());
    },
    async updateProfile({ name, username }) {
      const names = toNames(await sessions.connect(), name);
      await (await user()).update({ ...names, username: username === null ? '' : username });
    },
    async setPicture(file) {
      await (await user()).setProfileImage({ file });
    },
    async setPassword({ password, signOutOfOtherSessions }) {
      await (await user()).updatePassword({ newPassword: password, signOutOfOtherSessions });
    },
    async startTotp() {
      const { uri, secret } = await (await user()).createTOTP();
      if (!uri || !secret) throw badResponse();
      return { uri, secret };
    },
    verifyTotp: async (code) => (await (await user()).verifyTOTP({ code })).backupCodes ?? null,
    async enablePhoneFactor() {
      const phone = found((await user()).primaryPhoneNumber);
      return (await phone.setReservedForSecondFactor({ reserved: true })).backupCodes ?? null;
    },
    async removeSecondFactor(strategy) {
      if (strategy === 'totp') return void (await (await user()).disableTOTP());
      for (const phone of (await user()).phoneNumbers) {
        if (!phone.reservedForSecondFactor) continue;
        await phone.setReservedForSecondFactor({ reserved: false });
      }
    },
    replaceBackupCodes: async () => (await (await user()).createBackupCode()).codes,
    async addPasskey(name) {
      const passkey = await (await user()).createPasskey();
      if (name) await passkey.update({ name });
    },
    async removePasskey(id) {
      await found((await user()).passkeys.find((each) => each.id === id)).delete();
    },
    async connect(provider) {
      const way = { strategy: strategyOf(provider), redirectUrl: returnUrls().redirectUrl };
      const owner = await user();
      const { id, verification } = await owner.createExternalAccount(way);
      await sessions.inTurn(async () =>
        finishConnecting(owner, await visit(verification, 'connect', id)),
      );
    },
    finishConnecting: async () =>
      finishConnecting(await user(), systemBrowser.takeReturn('connect')),
    async disconnect(id) {
      await found((await user()).externalAccounts.find((each) => each.id === id)).destroy();
    },
    async revokeSession(id) {
      const active = await (await user()).getSessions();
      await found(active.find((each) => each.id === id)).revoke();
    },
    deleteAccount: async () => (await user()).delete(),
  });
}
