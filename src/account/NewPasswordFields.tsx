import type { FlowErrors } from 'keelson/auth';
import { Checkbox, Input } from 'keelson/ui';

import { useT } from './messages';

export const NO_NEW_PASSWORD = { password: '', signOutOfOtherSessions: true };

interface NewPasswordFieldsProps {
  value: typeof NO_NEW_PASSWORD;
  onChange(value: typeof NO_NEW_PASSWORD): void;
  errors: FlowErrors;
}

export function NewPasswordFields({ value, onChange, errors }: NewPasswordFieldsProps) {
  const t = useT();
  return (
    <>
      <Input
        label={t('fields.newPassword')}
        hint={t('signUp.passwordHint')}
        value={value.password}
        onChangeText={(password) => onChange({ ...value, password })}
        error={errors.fields.password?.message}
        autoComplete="new-password"
        secureTextEntry
        autoFocus
      />
      <Checkbox
        label={t('fields.signOutOthers')}
        checked={value.signOutOfOtherSessions}
        onCheckedChange={(signOutOfOtherSessions) => onChange({ ...value, signOutOfOtherSessions })}
      />
    </>
  );
}
