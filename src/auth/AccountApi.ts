import type { AccountDetails, Members, Memberships } from '../wire';
import type { Wallet } from './device/Signers';

/** Codes to show once, when a change has made new ones. */
type BackupCodes = Promise<string[] | null>;

/**
 * Changes to the user's own account. An adapter leaves out what its provider can't do, and the
 * screens hide it. A sensitive change rejects with `REAUTHENTICATION_REQUIRED` on an old sign-in.
 */
export interface AccountApi {
  getDetails(): Promise<AccountDetails>;
  updateProfile?(changes: { name?: string; username?: string | null }): Promise<void>;
  /** Takes a `data:` URL, or `null` to remove the picture. */
  setPicture?(image: string | null): Promise<void>;
  startEmailChange?(email: string): Promise<void>;
  verifyEmailChange?(email: string, code: string): Promise<void>;
  startPhoneChange?(phoneNumber: string): Promise<void>;
  verifyPhoneChange?(phoneNumber: string, code: string): Promise<void>;
  removePhone?(): Promise<void>;
  setPassword?(change: { password: string; signOutOfOtherSessions: boolean }): Promise<void>;
  startTotp?(): Promise<{ uri: string; secret: string }>;
  verifyTotp?(code: string): BackupCodes;
  enablePhoneFactor?(): BackupCodes;
  removeSecondFactor?(strategy: 'totp' | 'phone_code'): Promise<void>;
  replaceBackupCodes?(): BackupCodes;
  addPasskey?(name: string): Promise<void>;
  removePasskey?(id: string): Promise<void>;
  /** On the web this leaves the page, and `finishConnecting` completes it on the way back. */
  connect?(provider: string): Promise<void>;
  finishConnecting?(): Promise<void>;
  connectWallet?(wallet: Wallet): Promise<void>;
  disconnect?(id: string): Promise<void>;
  revokeSession?(id: string): Promise<void>;
  deleteAccount?(): Promise<void>;
}

/** The user's organisations. What names none acts on the active one. */
export interface OrganizationApi {
  getMemberships(): Promise<Memberships>;
  getMembers(): Promise<Members>;
  create(name: string): Promise<void>;
  setActive(organizationId: string | null): Promise<void>;
  acceptInvitation(id: string): Promise<void>;
  rejectInvitation?(id: string): Promise<void>;
  invite(email: string, role: string): Promise<void>;
  cancelInvitation(id: string): Promise<void>;
  setRole(memberId: string, role: string): Promise<void>;
  removeMember(memberId: string): Promise<void>;
  leave(): Promise<void>;
  delete(): Promise<void>;
}
