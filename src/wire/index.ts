export { hasAccess, type Access, type AccessCheck } from './access.ts';
export type { AccountDetails, AccountRoutes } from './account.ts';
export type { Members, Memberships, OrganizationRoutes } from './organizations.ts';
export type { Organization, SessionReply, SessionTask, User } from './session.ts';
export type {
  AuthMethods,
  FirstFactor,
  IdentifierKind,
  Provider,
  SecondFactor,
  SignInReply,
  SignInRoutes,
  WebAuthnJson,
} from './signIn.ts';
export { accessFromMetadata, type GrantRules } from './appMetadata.ts';
export {
  fromSupabaseUser,
  owesSecondFactor,
  verifiedFactors,
  type SupabaseUser,
} from './supabaseUser.ts';
