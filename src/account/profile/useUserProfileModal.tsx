import { useUser } from 'keelson/auth';
import { storedValue } from 'keelson/storage';
import { Dialog } from 'keelson/ui';
import { useEffect, useState } from 'react';

import { useT } from '../messages';
import { UserProfileView } from './UserProfileView';

/** The web leaves the page to visit a provider, and the dialog must be there to finish the job. */
const wasOpen = storedValue({ key: 'keelson.profileModal', version: 1, parse: Boolean });

/** The profile in a dialog. Render `modal` anywhere in the component that calls `open`. */
export function useUserProfileModal() {
  const t = useT();
  const { account } = useUser();
  const isBackFromProvider = Boolean(account?.finishConnecting) || account?.isReauthenticating;
  const [isOpen, setOpen] = useState(() => Boolean(isBackFromProvider && wasOpen.read()));
  useEffect(() => (isOpen ? void wasOpen.write(true) : wasOpen.clear()), [isOpen]);

  return {
    isOpen,
    open: () => setOpen(true),
    close: () => setOpen(false),
    modal: (
      <Dialog open={isOpen} onOpenChange={setOpen} size="lg" title={t('profile.account')}>
        <UserProfileView />
      </Dialog>
    ),
  };
}
