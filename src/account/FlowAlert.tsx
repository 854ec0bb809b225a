import type { FlowErrors } from 'keelson/auth';
import { Alert } from 'keelson/ui';

import { useT } from './messages';

/** Failures that the app's own server had no chance to word. */
const OWN_WORDS = {
  NETWORK: 'errors.offline',
  TIMEOUT: 'errors.offline',
  BAD_RESPONSE: 'errors.offline',
  SESSION_NOT_KEPT: 'errors.cookies',
  UNEXPECTED: 'errors.unexpected',
  WRONG_STEP: 'errors.unexpected',
  OAUTH_FAILED: 'errors.provider',
} as const;

interface FlowAlertProps {
  errors: FlowErrors;
  /** The fields whose errors the form shows itself. */
  shown?: readonly string[];
  onRetry?(): void;
}

/** Shows the failure of a step, and any field's failure that the step has no field for. */
export function FlowAlert({ errors, shown = [], onRetry }: FlowAlertProps) {
  const t = useT();
  const stray = Object.entries(errors.fields).find(([name]) => !shown.includes(name));
  const error = errors.global ?? stray?.[1];
  if (!error) return null;
  const key = OWN_WORDS[error.code as keyof typeof OWN_WORDS];
  return (
    <Alert
      tone="error"
      message={key ? t(key) : error.message}
      action={onRetry && { label: t('actions.retry'), onPress: onRetry }}
    />
  );
}

export const succeeded = ({ errors }: { errors: FlowErrors }) =>
  !errors.global && Object.keys(errors.fields).length === 0;
