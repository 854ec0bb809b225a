import type { FirstFactor, IdentifierKind } from '../../wire';

export interface Identifier {
  kind: IdentifierKind;
  value: string;
}

const FACTORS_OF: Record<IdentifierKind, FirstFactor[]> = {
  email: ['password', 'email_code', 'email_link', 'reset_password_email_code'],
  username: ['password'],
  phone: ['password', 'phone_code'],
  wallet: ['wallet'],
};

const NEED_NO_IDENTIFIER: FirstFactor[] = ['oauth', 'id_token', 'passkey', 'ticket'];

function kindOf(value: string): IdentifierKind {
  if (value === '' || /[@＠]/.test(value)) return 'email';
  if (/^0x[\da-f]{40}$/i.test(value)) return 'wallet';
  return /\p{L}/u.test(value) ? 'username' : 'phone';
}

/** Tells what was typed by its look alone, so that no answer depends on an account. */
export function readIdentifier(text: string): Identifier {
  const value = text.trim();
  return { kind: kindOf(value), value };
}

export const suits = (factor: FirstFactor, kind: IdentifierKind) =>
  FACTORS_OF[kind].includes(factor) || NEED_NO_IDENTIFIER.includes(factor);
