import { useAuthMethods } from 'keelson/auth';
import { Avatar } from 'keelson/ui';
import AtSign from 'lucide-react-native/icons/at-sign';
import Mail from 'lucide-react-native/icons/mail';
import Phone from 'lucide-react-native/icons/phone';
import UserIcon from 'lucide-react-native/icons/user';

import { useConfirm } from '../../actions/useConfirm';
import { useT } from '../../messages';
import { nameOf } from '../../nameOf';
import { Row, Rows } from '../../Rows';
import { ContactDialog } from '../dialogs/ContactDialog';
import { PictureDialog } from '../dialogs/PictureDialog';
import { TextDialog } from '../dialogs/TextDialog';
import type { SectionProps } from '../SectionProps';

export function ProfileSection({ user, account, open }: SectionProps) {
  const t = useT();
  const confirm = useConfirm(open);
  const { identifiers } = useAuthMethods();
  const { updateProfile, setPicture, removePhone } = account;
  const { startEmailChange, verifyEmailChange, startPhoneChange, verifyPhoneChange } = account;

  const edit = (current: string | null, render: Parameters<typeof open>[0]) => ({
    label: t(current ? 'actions.change' : 'actions.add'),
    onPress: () => open(render),
  });

  const editPicture =
    setPicture &&
    edit(user.image, (control) => (
      <PictureDialog {...control} user={user} setPicture={setPicture} />
    ));
  const editName =
    updateProfile &&
    edit(user.name, (control) => (
      <TextDialog
        {...control}
        title={t('profile.nameTitle')}
        field="name"
        input={{ label: t('fields.name'), defaultValue: user.name, autoComplete: 'name' }}
        onSave={(name) => updateProfile({ name })}
      />
    ));
  const editUsername =
    updateProfile &&
    edit(user.username, (control) => (
      <TextDialog
        {...control}
        title={t('profile.usernameTitle')}
        field="username"
        input={{
          label: t('fields.username'),
          defaultValue: user.username ?? '',
          autoCapitalize: 'none',
        }}
        onSave={(text) => updateProfile({ username: text.trim() || null })}
      />
    ));
  const editEmail =
    startEmailChange &&
    verifyEmailChange &&
    edit(user.email, (control) => (
      <ContactDialog
        {...control}
        kind="email"
        start={startEmailChange}
        verify={verifyEmailChange}
      />
    ));
  const editPhone = user.phoneNumber
    ? removePhone &&
      confirm(t('actions.remove'), t('fields.phone'), t('profile.phone.removeLead'), removePhone)
    : startPhoneChange &&
      verifyPhoneChange &&
      edit(null, (control) => (
        <ContactDialog
          {...control}
          kind="phone"
          start={startPhoneChange}
          verify={verifyPhoneChange}
        />
      ));
  const notSet = t('profile.notSet');

  return (
    <Rows title={t('profile.title')}>
      {editPicture && (
        <Row
          leading={<Avatar name={nameOf(user) ?? t('profile.account')} source={user.image} />}
          title={t('fields.picture')}
          action={editPicture}
        />
      )}
      <Row
        icon={UserIcon}
        title={t('fields.name')}
        subtitle={user.name || notSet}
        action={editName}
      />
      <Row
        icon={Mail}
        title={t('fields.email')}
        subtitle={user.email ?? notSet}
        action={editEmail}
      />
      {identifiers.includes('username') && (
        <Row
          icon={AtSign}
          title={t('fields.username')}
          subtitle={user.username ?? notSet}
          action={editUsername}
        />
      )}
      {identifiers.includes('phone') && (
        <Row
          icon={Phone}
          title={t('fields.phone')}
          subtitle={user.phoneNumber ? leftToRight(user.phoneNumber) : notSet}
          action={editPhone}
        />
      )}
    </Rows>
  );
}

/** Keeps a number's plus sign at its front among right-to-left text. */
const leftToRight = (text: string) => `\u2066${text}\u2069`;
