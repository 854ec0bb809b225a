import type { AccountApi, OrganizationApi } from '../AccountApi';
import { devicePasskeys } from '../device/devicePasskeys';
import { signWithWallet } from '../device/signWithWallet';
import { systemBrowser } from '../device/systemBrowser';
import type { AuthClient } from './authClient';
import { exchange, visitProvider } from './oauth';

const done = async (request: Promise<unknown>) => void (await request);
const codesOf = ({ backupCodes }: { backupCodes: string[] | null }) => backupCodes;

export function accountApi(client: AuthClient): AccountApi {
  const { get, post } = client;
  return {
    getDetails: () => get('/account'),
    updateProfile: (changes) => done(post('/account/profile', changes)),
    setPicture: (image) => done(post('/account/picture', { image })),
    startEmailChange: (email) => done(post('/account/email/start', { email })),
    verifyEmailChange: (email, code) => done(post('/account/email/verify', { email, code })),
    startPhoneChange: (phoneNumber) => done(post('/account/phone/start', { phoneNumber })),
    verifyPhoneChange: (phoneNumber, code) =>
      done(post('/account/phone/verify', { phoneNumber, code })),
    removePhone: () => done(post('/account/phone/remove', {})),
    setPassword: (change) => done(post('/account/password', change)),
    startTotp: () => post('/account/totp/start', {}),
    verifyTotp: (code) => post('/account/totp/verify', { code }).then(codesOf),
    enablePhoneFactor: () => post('/account/phone-factor/enable', {}).then(codesOf),
    removeSecondFactor: (strategy) => done(post('/account/second-factor/remove', { strategy })),
    replaceBackupCodes: () => post('/account/backup-codes', {}).then(codesOf),
    async addPasskey(name) {
      const { attempt, options } = await post('/account/passkey/options', {});
      const response = await devicePasskeys.create(options);
      await post('/account/passkey/add', { attempt, response, name: name || undefined });
    },
    removePasskey: (id) => done(post('/account/passkey/remove', { id })),
    connect: (provider) => done(visitProvider(client, provider, 'connect')),
    finishConnecting: async () => done(exchange(client, systemBrowser.takeReturn('connect'))),
    async connectWallet(wallet) {
      const signed = await signWithWallet(wallet, (account) => post('/siwe/message', account));
      await post('/account/wallet/add', signed);
    },
    disconnect: (id) => done(post('/account/connection/remove', { id })),
    revokeSession: (id) => done(post('/account/session/revoke', { id })),
    deleteAccount: () => done(post('/account/delete', {})),
  };
}

export function organizationApi({ get, post }: AuthClient): OrganizationApi {
  return {
    getMemberships: () => get('/organization/mine'),
    getMembers: () => get('/organization/members'),
    create: (name) => done(post('/organization/create', { name })),
    setActive: (organizationId) => done(post('/organization/set-active', { organizationId })),
    acceptInvitation: (invitationId) =>
      done(post('/organization/accept-invitation', { invitationId })),
    rejectInvitation: (invitationId) =>
      done(post('/organization/reject-invitation', { invitationId })),
    invite: (email, role) => done(post('/organization/invite-member', { email, role })),
    cancelInvitation: (invitationId) =>
      done(post('/organization/cancel-invitation', { invitationId })),
    setRole: (memberId, role) => done(post('/organization/update-member-role', { memberId, role })),
    removeMember: (memberId) => done(post('/organization/remove-member', { memberId })),
    leave: () => done(post('/organization/leave', {})),
    delete: () => done(post('/organization/delete', {})),
  };
}
