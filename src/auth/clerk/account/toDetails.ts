import type { SignedInSessionResource } from '@clerk/expo/types';

import type { AccountDetails, SecondFactor } from '../../../wire';

export async function toDetails(session: SignedInSessionResource): Promise<AccountDetails> {
  const { user } = session;
  const secondFactors: SecondFactor[] = [];
  if (user.totpEnabled) secondFactors.push('totp');
  if (user.phoneNumbers.some((phone) => phone.reservedForSecondFactor)) {
    secondFactors.push('phone_code');
  }
  if (user.backupCodeEnabled) secondFactors.push('backup_code');

  return {
    hasPassword: user.passwordEnabled,
    secondFactors,
    backupCodesLeft: user.backupCodeEnabled ? null : 0,
    passkeys: user.passkeys.map(({ id, name, createdAt }) => ({
      id,
      name: name ?? '',
      createdAt: createdAt.toISOString(),
    })),
    connections: user.verifiedExternalAccounts.map((account) => ({
      id: account.id,
      provider: account.provider,
      label: account.accountIdentifier(),
    })),
    sessions: (await user.getSessions()).map(({ id, latestActivity, lastActiveAt }) => ({
      id,
      current: id === session.id,
      // Clerk keeps only these parts of the user agent.
      userAgent: [latestActivity.browserName, latestActivity.deviceType].join(' ').trim() || null,
      ipAddress: latestActivity.ipAddress ?? null,
      lastActiveAt: lastActiveAt.toISOString(),
    })),
  };
}
