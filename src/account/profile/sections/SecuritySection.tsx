import { useAuthMethods, useBiometricLock } from 'keelson/auth';
import { snackbar } from 'keelson/ui';
import KeyRound from 'lucide-react-native/icons/key-round';
import LifeBuoy from 'lucide-react-native/icons/life-buoy';
import MessageSquare from 'lucide-react-native/icons/message-square';
import ScanFace from 'lucide-react-native/icons/scan-face';
import ShieldCheck from 'lucide-react-native/icons/shield-check';

import { ActionDialog } from '../../actions/ActionDialog';
import { useConfirm } from '../../actions/useConfirm';
import { useT } from '../../messages';
import { Row, Rows } from '../../Rows';
import { BackupCodesDialog } from '../dialogs/BackupCodesDialog';
import { PasswordDialog } from '../dialogs/PasswordDialog';
import { TotpDialog } from '../dialogs/TotpDialog';
import type { SectionProps } from '../SectionProps';

export function SecuritySection({ user, account, details, open }: SectionProps) {
  const t = useT();
  const confirm = useConfirm(open);
  const lock = useBiometricLock();
  const { firstFactors, secondFactors } = useAuthMethods();
  const {
    setPassword,
    startTotp,
    verifyTotp,
    enablePhoneFactor,
    removeSecondFactor,
    replaceBackupCodes,
  } = account;
  const isOn = (factor: (typeof secondFactors)[number]) => details.secondFactors.includes(factor);
  const stateOf = (on: boolean) => t(on ? 'security.on' : 'security.off');

  const turnOff = (factor: 'totp' | 'phone_code', name: string) =>
    removeSecondFactor &&
    confirm(t('actions.turnOff'), name, t('security.turnOffLead'), () =>
      removeSecondFactor(factor),
    );

  const makingCodes = (
    label: string,
    title: string,
    description: string,
    make: () => Promise<string[] | null>,
  ) => ({
    label,
    onPress: () =>
      open((control) => (
        <BackupCodesDialog {...control}>
          {(showCodes) => (
            <ActionDialog
              {...control}
              title={title}
              description={description}
              submitLabel={label}
              onSubmit={() => make().then(showCodes)}
            />
          )}
        </BackupCodesDialog>
      )),
  });

  const setUpTotp = startTotp &&
    verifyTotp && {
      label: t('actions.setUp'),
      onPress: () =>
        open((control) => (
          <BackupCodesDialog {...control}>
            {(showCodes) => (
              <TotpDialog
                {...control}
                start={startTotp}
                verify={(code) => verifyTotp(code).then(showCodes)}
              />
            )}
          </BackupCodesDialog>
        )),
    };

  async function toggleLock() {
    if (lock.isEnabled) return lock.disable();
    if (!(await lock.enable(t('lock.prompt'))))
      snackbar.show({ message: t('lock.notEnabled'), tone: 'error' });
  }

  const [totp, texts, backup] = [
    t('security.totp.name'),
    t('security.phone.name'),
    t('security.backup.name'),
  ];

  return (
    <Rows title={t('security.title')}>
      {setPassword && firstFactors.includes('password') && (
        <Row
          icon={KeyRound}
          title={t('fields.password')}
          subtitle={t(details.hasPassword ? 'security.passwordSet' : 'profile.notSet')}
          action={{
            label: t(details.hasPassword ? 'actions.change' : 'actions.add'),
            onPress: () =>
              open((control) => <PasswordDialog {...control} setPassword={setPassword} />),
          }}
        />
      )}
      {secondFactors.includes('totp') && (
        <Row
          icon={ShieldCheck}
          title={totp}
          subtitle={stateOf(isOn('totp'))}
          action={isOn('totp') ? turnOff('totp', totp) : setUpTotp}
        />
      )}
      {enablePhoneFactor && user.phoneNumber && secondFactors.includes('phone_code') && (
        <Row
          icon={MessageSquare}
          title={texts}
          subtitle={stateOf(isOn('phone_code'))}
          action={
            isOn('phone_code')
              ? turnOff('phone_code', texts)
              : makingCodes(t('actions.turnOn'), texts, t('security.phone.lead'), enablePhoneFactor)
          }
        />
      )}
      {replaceBackupCodes && details.secondFactors.length > 0 && (
        <Row
          icon={LifeBuoy}
          title={backup}
          subtitle={
            details.backupCodesLeft === null
              ? stateOf(true)
              : t('security.backup.left', { left: details.backupCodesLeft })
          }
          action={makingCodes(
            t('actions.replace'),
            backup,
            t('security.backup.replaceLead'),
            replaceBackupCodes,
          )}
        />
      )}
      {lock.isSupported && (
        <Row
          icon={ScanFace}
          title={t('lock.name')}
          subtitle={stateOf(lock.isEnabled)}
          action={{
            label: t(lock.isEnabled ? 'actions.turnOff' : 'actions.turnOn'),
            onPress: toggleLock,
          }}
        />
      )}
    </Rows>
  );
}
