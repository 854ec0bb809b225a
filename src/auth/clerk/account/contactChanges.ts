import type { UserResource } from '@clerk/expo/types';

import type { AccountApi } from '../../AccountApi';
import { toPhoneNumber } from '../toPhoneNumber';
import { found } from './found';

const emailIn = (user: UserResource, email: string) =>
  user.emailAddresses.find((each) => each.emailAddress === email.trim().toLowerCase());

const phoneIn = (user: UserResource, phoneNumber: string) =>
  user.phoneNumbers.find((each) => each.phoneNumber === toPhoneNumber(phoneNumber));

/**
 * Clerk keeps lists, so a change adds an entry, makes it primary and removes the one before. Each
 * step can run again, since reverification may interrupt any of them.
 */
export function contactChanges(currentUser: () => Promise<UserResource>) {
  // The entry being replaced, remembered from the start: by a retry it is no longer the primary.
  let oldEmailId: string | null = null;
  let oldPhoneId: string | null = null;

  return {
    async startEmailChange(email) {
      const user = await currentUser();
      oldEmailId = user.primaryEmailAddressId;
      const entry =
        emailIn(user, email) ?? (await user.createEmailAddress({ email: email.trim() }));
      if (entry.verification.status === 'verified') return;
      await entry.prepareVerification({ strategy: 'email_code' });
    },
    async verifyEmailChange(email, code) {
      const user = await currentUser();
      const entry = found(emailIn(user, email));
      if (entry.verification.status !== 'verified') await entry.attemptVerification({ code });
      await user.update({ primaryEmailAddressId: entry.id });
      const old = user.emailAddresses.find(({ id }) => id === oldEmailId && id !== entry.id);
      // Clerk won't remove an address that a connected account signs in with.
      if (old?.linkedTo.length === 0) await old.destroy();
    },
    async startPhoneChange(typed) {
      const user = await currentUser();
      oldPhoneId = user.primaryPhoneNumberId;
      const phoneNumber = toPhoneNumber(typed);
      const entry = phoneIn(user, typed) ?? (await user.createPhoneNumber({ phoneNumber }));
      if (entry.verification.status !== 'verified') await entry.prepareVerification();
    },
    async verifyPhoneChange(typed, code) {
      const user = await currentUser();
      const entry = found(phoneIn(user, typed));
      if (entry.verification.status !== 'verified') await entry.attemptVerification({ code });
      await user.update({ primaryPhoneNumberId: entry.id });
      const old = user.phoneNumbers.find(({ id }) => id === oldPhoneId && id !== entry.id);
      if (old?.reservedForSecondFactor) await entry.setReservedForSecondFactor({ reserved: true });
      await old?.destroy();
    },
    removePhone: async () => (await currentUser()).primaryPhoneNumber?.destroy(),
  } satisfies Partial<AccountApi>;
}
