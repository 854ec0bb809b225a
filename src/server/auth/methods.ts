import type { AuthMethods, FirstFactor, IdentifierKind, SecondFactor } from '../../wire/signIn.ts';
import type { RequestContext } from '../http/context.ts';
import type { IdentityProvider } from './providers/IdentityProvider.ts';
import { hasTrustedOrigin } from './origins.ts';

/** Ways in to switch off. Whatever depends on one goes with it. */
export type DisabledMethods = Partial<Omit<AuthMethods, 'providers'>>;

interface SetUp {
  disabled?: DisabledMethods;
  hasSms: boolean;
  hasWallet: boolean;
  providers: IdentityProvider[];
}

function switchedOn<Name extends string>(possible: Record<Name, boolean>, off: Name[] = []) {
  return (Object.keys(possible) as Name[]).filter((name) => possible[name] && !off.includes(name));
}

export function listMethods({ disabled = {}, hasSms, hasWallet, providers }: SetUp): AuthMethods {
  const allows = (factor: FirstFactor) => !disabled.firstFactors?.includes(factor);
  const identifiers = switchedOn<IdentifierKind>(
    {
      email: true,
      username: allows('password'),
      phone: hasSms,
      wallet: hasWallet && allows('wallet'),
    },
    disabled.identifiers,
  );
  const has = (kind: IdentifierKind) => identifiers.includes(kind);
  const offered = providers
    .map(({ id, name, strategies }) => ({ id, name, strategies: strategies.filter(allows) }))
    .filter(({ strategies }) => strategies.length > 0);

  const firstFactors = switchedOn<FirstFactor>(
    {
      password: has('email') || has('username') || has('phone'),
      email_code: has('email'),
      email_link: has('email'),
      phone_code: has('phone'),
      reset_password_email_code: has('email') && allows('password'),
      oauth: offered.some(({ strategies }) => strategies.includes('oauth')),
      id_token: offered.some(({ strategies }) => strategies.includes('id_token')),
      passkey: true,
      wallet: has('wallet'),
      ticket: true,
    },
    disabled.firstFactors,
  );
  const secondFactors = switchedOn<SecondFactor>(
    { totp: true, phone_code: hasSms, backup_code: true },
    disabled.secondFactors,
  );
  return { identifiers, firstFactors, secondFactors, providers: offered };
}

/** Leaves out what can't work at the address that this request came to. */
export function methodsFor(c: RequestContext): AuthMethods {
  const { methods } = c.var.services;
  if (hasTrustedOrigin(c)) return methods;
  const works = (name: string) => name !== 'email_link' && name !== 'wallet';
  return {
    ...methods,
    identifiers: methods.identifiers.filter(works),
    firstFactors: methods.firstFactors.filter(works),
  };
}
