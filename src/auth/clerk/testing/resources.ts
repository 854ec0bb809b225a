import type {
  AttributeDataJSON,
  OrganizationMembershipJSON,
  SessionJSON,
  SignInJSON,
  SignUpJSON,
  UserJSON,
  UserSettingsJSON,
  VerificationJSON,
} from '@clerk/expo/types';

let made = 0;
const newId = (prefix: string) => `${prefix}_${++made}`;
const times = { created_at: 1, updated_at: 1 };

/** Clerk's type has `error` always present, while its SDK treats it as optional. */
export function verification(status: VerificationJSON['status'], more?: Partial<VerificationJSON>) {
  const json: Omit<VerificationJSON, 'error'> = {
    ...{ object: 'verification', id: '', strategy: '', verified_at_client: '' },
    ...{ attempts: 0, expire_at: 0, status, ...more },
  };
  return json as VerificationJSON;
}

export function emailAddress(address: string, status: VerificationJSON['status']) {
  return {
    object: 'email_address',
    id: newId('idn'),
    email_address: address,
    verification: verification(status),
    linked_to: [],
    matches_sso_connection: false,
  } satisfies UserJSON['email_addresses'][number];
}

export function user(email: string, first: string | null, last: string | null): UserJSON {
  const address = emailAddress(email, 'verified');
  return {
    ...{ object: 'user', id: newId('user'), external_id: null, username: null, ...times },
    ...{ first_name: first, last_name: last, image_url: '', has_image: false },
    ...{ email_addresses: [address], primary_email_address_id: address.id },
    ...{ phone_numbers: [], primary_phone_number_id: null, profile_image_id: '' },
    ...{ web3_wallets: [], primary_web3_wallet_id: null, passkeys: [] },
    ...{ external_accounts: [], enterprise_accounts: [], organization_memberships: [] },
    ...{ password_enabled: true, totp_enabled: false, backup_code_enabled: false },
    ...{ two_factor_enabled: false, public_metadata: {}, unsafe_metadata: {} },
    ...{ create_organization_enabled: true, create_organizations_limit: null },
    ...{ delete_self_enabled: true, last_sign_in_at: 1, legal_accepted_at: null, timezone: null },
  };
}

export function membership(name: string): OrganizationMembershipJSON {
  return {
    ...{ object: 'organization_membership', id: newId('orgmem'), public_metadata: {}, ...times },
    ...{ role: 'org:admin', role_name: 'Admin' },
    permissions: ['org:sys_memberships:manage', 'org:invoices:read'],
    organization: {
      ...{ object: 'organization', id: newId('org'), name, slug: name, ...times },
      ...{ image_url: '', has_image: false, public_metadata: {}, admin_delete_enabled: true },
      ...{ members_count: 1, pending_invitations_count: 0, max_allowed_memberships: 5 },
    },
  };
}

export function session(owner: UserJSON): SessionJSON {
  const { first_name, last_name, image_url, has_image } = owner;
  return {
    ...{ object: 'session', id: newId('sess'), status: 'active', user: owner, ...times },
    ...{ actor: null, tasks: null, last_active_organization_id: null },
    ...{ factor_verification_age: [0, -1], expire_at: 0, abandon_at: 0, last_active_at: 1 },
    last_active_token: { object: 'token', id: '', jwt: '' },
    public_user_data: { first_name, last_name, image_url, has_image, identifier: '' },
  };
}

export function signIn(identifier: string): SignInJSON {
  const sent = { email_address_id: 'idn_0', safe_identifier: identifier };
  return {
    ...{ object: 'sign_in', id: newId('sia'), status: 'needs_first_factor', identifier },
    ...{ supported_identifiers: ['email_address'], timezone: null, created_session_id: null },
    ...{ first_factor_verification: null, second_factor_verification: null },
    user_data: { image_url: '', has_image: false },
    supported_first_factors: [
      { strategy: 'password' },
      { strategy: 'email_code', ...sent },
      { strategy: 'reset_password_email_code', ...sent },
    ],
    supported_second_factors: [],
  };
}

export function signUp(email: string, first: string | null, last: string | null): SignUpJSON {
  return {
    ...{ object: 'sign_up', id: newId('sua'), status: 'missing_requirements' },
    ...{ required_fields: [], optional_fields: [], missing_fields: [] },
    ...{ unverified_fields: ['email_address'], verifications: null, has_password: true },
    ...{ email_address: email, first_name: first, last_name: last, username: null },
    ...{ phone_number: null, web3_wallet: null, unsafe_metadata: {}, locale: null },
    ...{ external_account: null, external_account_strategy: null, timezone: null },
    ...{ created_session_id: null, created_user_id: null },
    ...{ abandon_at: null, legal_accepted_at: null },
  };
}

const attribute = (more: Partial<AttributeDataJSON> = {}): AttributeDataJSON => ({
  ...{ enabled: true, required: false, verifications: [], verify_at_sign_up: false },
  ...{ used_for_first_factor: false, first_factors: [] },
  ...{ used_for_second_factor: false, second_factors: [], ...more },
});

type Settings = { [Name in keyof UserSettingsJSON]?: Partial<UserSettingsJSON[Name]> };

const provider = { enabled: true, required: false, authenticatable: true, logo_url: null };

export const userSettings = (): Settings => ({
  attributes: {
    email_address: attribute({ used_for_first_factor: true, first_factors: ['email_code'] }),
    phone_number: attribute({ enabled: false }),
    authenticator_app: attribute({ used_for_second_factor: true }),
    password: attribute(),
    first_name: attribute(),
    last_name: attribute(),
  },
  social: {
    oauth_google: { ...provider, strategy: 'oauth_google', name: 'Google' },
    oauth_github: { ...provider, strategy: 'oauth_github', name: 'GitHub', enabled: false },
  },
});
