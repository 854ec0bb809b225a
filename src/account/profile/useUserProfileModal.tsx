import { Dialog } from 'keelson/ui';
import { useState } from 'react';

import { useT } from '../messages';
import { UserProfileView } from './UserProfileView';

/** The profile in a dialog. Render `modal` anywhere in the component that calls `open`. */
export function useUserProfileModal() {
  const t = useT();
  const [isOpen, setOpen] = useState(false);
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
