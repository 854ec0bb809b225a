import type { Memberships, OrganizationApi } from 'keelson/auth';
import { RadioGroup } from 'keelson/ui';
import { useState } from 'react';

import { ActionDialog, type DialogControl } from '../actions/ActionDialog';
import { useT } from '../messages';

interface InvitationDialogProps extends DialogControl {
  invitation: Memberships['invitations'][number];
  organizations: OrganizationApi;
}

const ANSWERS = ['acceptInvitation', 'rejectInvitation'] as const;

export function InvitationDialog({ invitation, organizations, onClose }: InvitationDialogProps) {
  const t = useT();
  const [answer, setAnswer] = useState<(typeof ANSWERS)[number]>('acceptInvitation');
  const possible = ANSWERS.filter((value) => organizations[value]);
  const options = possible.map((value) => ({ value, label: t(`organizations.${value}`) }));
  return (
    <ActionDialog
      title={invitation.organizationName}
      submitLabel={t('actions.continue')}
      onSubmit={() => organizations[answer]?.(invitation.id)}
      onClose={onClose}
    >
      {() => (
        <RadioGroup
          label={t('organizations.invitation')}
          options={options}
          value={answer}
          onValueChange={setAnswer}
        />
      )}
    </ActionDialog>
  );
}
