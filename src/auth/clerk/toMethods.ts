import type { UserSettingsResource } from '@clerk/expo/types';
import { Platform } from 'react-native';

import type { AuthMethods, FirstFactor, IdentifierKind, Provider, SecondFactor } from '../../wire';

const chosen = <Name extends string>(choices: Partial<Record<Name, boolean>>) =>
  (Object.keys(choices) as Name[]).filter((name) => choices[name]);

/** The ways in that the instance's dashboard has turned on and the adapter can drive. */
export function toMethods(settings: UserSettingsResource): AuthMethods {
  const attributes: Partial<UserSettingsResource['attributes']> = settings.attributes;
  const { email_address: email, phone_number: phone, username, password, passkey } = attributes;
  const emailFactors = email?.used_for_first_factor ? email.first_factors : [];
  // On native, Clerk's links have no page to open, and its passkeys need a module of their own.
  const isWeb = Platform.OS === 'web';

  const providers = settings.authenticatableSocialStrategies.map((strategy): Provider => ({
    id: strategy.replace(/^oauth_/, ''),
    name: settings.social[strategy]?.name ?? strategy,
    strategies: strategy === 'oauth_apple' ? ['oauth', 'id_token'] : ['oauth'],
  }));

  return {
    identifiers: chosen<IdentifierKind>({
      email: email?.used_for_first_factor,
      username: username?.used_for_first_factor,
      phone: phone?.used_for_first_factor,
    }),
    firstFactors: chosen<FirstFactor>({
      password: password?.enabled,
      email_code: emailFactors.includes('email_code'),
      email_link: isWeb && emailFactors.includes('email_link'),
      phone_code: phone?.used_for_first_factor && phone.first_factors.includes('phone_code'),
      reset_password_email_code: password?.enabled && email?.enabled,
      oauth: providers.length > 0,
      id_token: providers.some(({ strategies }) => strategies.includes('id_token')),
      passkey: isWeb && passkey?.enabled,
      ticket: true,
    }),
    secondFactors: chosen<SecondFactor>({
      totp: attributes.authenticator_app?.used_for_second_factor,
      phone_code: phone?.used_for_second_factor,
      backup_code: attributes.backup_code?.used_for_second_factor,
    }),
    providers,
  };
}
