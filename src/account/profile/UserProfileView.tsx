import { useUser } from 'keelson/auth';
import { Loading } from 'keelson/ui';
import { useEffect, useEffectEvent, useState } from 'react';
import { View } from 'react-native';

import { useStyles } from '../account.styles';
import { Reauthenticate } from '../actions/Reauthenticate';
import { useAction } from '../actions/useAction';
import { useDialog } from '../actions/useDialog';
import { useLoaded } from '../actions/useLoaded';
import { FlowAlert } from '../FlowAlert';
import { OrganizationsSection } from '../organizations/OrganizationsSection';
import { ConnectionsSection } from './sections/ConnectionsSection';
import { DeleteSection } from './sections/DeleteSection';
import { PasskeysSection } from './sections/PasskeysSection';
import { ProfileSection } from './sections/ProfileSection';
import { SecuritySection } from './sections/SecuritySection';
import { SessionsSection } from './sections/SessionsSection';

function Profile() {
  const styles = useStyles();
  const { user, account } = useUser();
  const { data: details, errors, reload } = useLoaded(account?.getDetails);
  const { open, dialog } = useDialog(reload);
  const connecting = useAction();
  const [isReauthenticating, setReauthenticating] = useState(account?.isReauthenticating);

  const finishConnecting = useEffectEvent(() => {
    if (account?.finishConnecting) void connecting.run(account.finishConnecting).then(reload);
  });
  useEffect(() => finishConnecting(), []);

  if (!user || !account) return null;
  const section = details && { user, account, details, open };
  const stopReauthenticating = () => setReauthenticating(false);

  return (
    <View style={styles.stack}>
      <FlowAlert errors={connecting.errors} />
      <FlowAlert errors={errors} onRetry={reload} />
      {!section && !errors.global && <Loading />}
      {section && (
        <>
          <ProfileSection {...section} />
          <SecuritySection {...section} />
          <PasskeysSection {...section} />
          <ConnectionsSection {...section} />
          <OrganizationsSection />
          <SessionsSection {...section} />
          <DeleteSection {...section} />
        </>
      )}
      {dialog}
      {isReauthenticating && (
        <Reauthenticate onDone={stopReauthenticating} onCancel={stopReauthenticating} />
      )}
    </View>
  );
}

/** Everything about the user's account that the provider lets them see and change. */
export function UserProfileView() {
  const { user } = useUser();
  // The key drops what was read, and any open dialog, when the account changes.
  return <Profile key={user?.id} />;
}
