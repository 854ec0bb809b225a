import type { Provider } from '../../wire/signIn.ts';
import * as parse from './parsers.ts';

export interface ProviderSettings extends Provider {
  /** Unset for GitHub, which has no OpenID Connect. */
  issuer: string | undefined;
  clientId: string | undefined;
  clientSecret: string | undefined;
  /** The audiences of the ID tokens that native apps bring. */
  nativeClientIds: string[];
}

type Read = <Value>(name: string, parser: (text: string) => Value) => Value | undefined;

/** `need` reports a setting that is missing although another calls for it. */
export function readProviders(read: Read, need: (name: string, by: string) => void) {
  const known = [
    { id: 'apple', name: 'Apple', issuer: 'https://appleid.apple.com' },
    { id: 'google', name: 'Google', issuer: 'https://accounts.google.com' },
    { id: 'github', name: 'GitHub', issuer: undefined },
    {
      id: 'oidc',
      name: read('OIDC_NAME', String) ?? 'SSO',
      issuer: read('OIDC_ISSUER', parse.issuer),
    },
  ];

  return known.flatMap((provider): ProviderSettings[] => {
    const prefix = provider.id.toUpperCase();
    const idName = `${prefix}_CLIENT_ID`;
    const secretName = `${prefix}_CLIENT_SECRET`;
    const nativeName = `${prefix}_NATIVE_CLIENT_IDS`;
    const clientId = read(idName, String);
    const clientSecret = read(secretName, String);
    const nativeClientIds = (provider.issuer && read(nativeName, parse.list)) || [];

    need(secretName, idName);
    need(idName, secretName);
    if (provider.id === 'oidc') {
      need('OIDC_ISSUER', clientId ? idName : nativeName);
      if (nativeClientIds.length === 0) need(idName, 'OIDC_ISSUER');
    }

    const strategies: Provider['strategies'] = [];
    if (clientId) strategies.push('oauth');
    if (nativeClientIds.length > 0) strategies.push('id_token');
    if (strategies.length === 0) return [];
    return [{ ...provider, clientId, clientSecret, nativeClientIds, strategies }];
  });
}
