import { useSelector } from '@tanstack/react-form';
import { useTranslation } from 'keelson/i18n';

import { Alert } from '../Alert';
import { Button, type ButtonProps } from '../Button';
import type { BoxProps } from '../theme/BoxProps';
import { useRefusal, type Binding } from './useBoundField';

export function SubmitButton({ binding, loading, ...props }: ButtonProps & { binding: Binding }) {
  const isSubmitting = useSelector(binding.form.store, (state) => state.isSubmitting);
  return <Button {...props} submit loading={loading || isSubmitting} />;
}

export function ErrorAlert({ binding, ...props }: BoxProps & { binding: Binding }) {
  const { translateMessage } = useTranslation();
  const invalid: unknown = useSelector(binding.form.store, (state) => state.errorMap.onDynamic);
  const refusal = useRefusal(binding.session);
  const message = typeof invalid === 'string' ? invalid : refusal?.alert;
  return message ? <Alert {...props} tone="error" message={translateMessage(message)} /> : null;
}
