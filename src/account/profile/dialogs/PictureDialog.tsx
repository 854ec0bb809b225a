import type { User } from 'keelson/auth';
import { Alert, Avatar, Button } from 'keelson/ui';
import { useState } from 'react';
import { View } from 'react-native';

import { useStyles } from '../../account.styles';
import { ActionDialog, type DialogControl } from '../../actions/ActionDialog';
import { useT } from '../../messages';
import { nameOf } from '../../nameOf';
import { pickPicture } from '../pickPicture';

interface PictureDialogProps extends DialogControl {
  user: User;
  setPicture(image: string | null): Promise<void>;
}

export function PictureDialog({ user, setPicture, onClose }: PictureDialogProps) {
  const t = useT();
  const styles = useStyles();
  const [image, setImage] = useState(user.image);
  const [isUnreadable, setUnreadable] = useState(false);

  function choose() {
    setUnreadable(false);
    pickPicture().then(
      (picked) => picked && setImage(picked),
      () => setUnreadable(true),
    );
  }

  return (
    <ActionDialog
      title={t('profile.picture.title')}
      canSubmit={image !== user.image}
      onSubmit={() => setPicture(image)}
      onClose={onClose}
    >
      {() => (
        <View style={[styles.group, styles.centered]}>
          {isUnreadable && <Alert tone="error" message={t('profile.picture.unreadable')} />}
          <Avatar size="lg" name={nameOf(user) ?? t('profile.account')} source={image} />
          <View style={styles.row}>
            <Button
              variant="secondary"
              size="sm"
              label={t('profile.picture.choose')}
              onPress={choose}
            />
            {image && (
              <Button
                variant="ghost"
                size="sm"
                label={t('actions.remove')}
                onPress={() => setImage(null)}
              />
            )}
          </View>
        </View>
      )}
    </ActionDialog>
  );
}
