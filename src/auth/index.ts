export type { AccountApi, OrganizationApi } from './AccountApi';
export type { AuthAdapter, Credentials } from './AuthAdapter';
export { ApiError } from '../http';
export type {
  AccessCheck,
  AccountDetails,
  AuthMethods,
  Members,
  Memberships,
  Organization,
  User,
} from '../wire';
export { has, type Condition } from './access/conditions';
export { Show, type ShowProps } from './access/Show';
export { useAuth } from './access/useAuth';
export { useAuthEvents, type AuthEvent } from './access/useAuthEvents';
export { useOrganization, useUser } from './access/useUser';
export { isAuthReturnLink } from './device/returnLink';
export type { GetIdToken, Wallet } from './device/Signers';
export { toFlowErrors, type FlowErrors } from './flows/flowErrors';
export type { SignInAttempt, SignInStep } from './flows/signInSteps';
export type { SignUpAttempt, SignUpStep } from './flows/signUpSteps';
export { useAuthMethods } from './flows/useAuthMethods';
export { useSignIn, type SignIn } from './flows/useSignIn';
export { useSignUp } from './flows/useSignUp';
export { RequireAuth, useProtectedRoute } from './guards/useProtectedRoute';
export { useSessionGuard } from './guards/useSessionGuard';
export { useBiometricLock } from './lock/useBiometricLock';
export { AuthProvider } from './session/AuthProvider';
export { useAuthStore, type AuthState } from './session/authStore';
export { configureAuth, getCredentials, refreshSession, signOut } from './session/currentSession';
export { accountStorage } from './session/accountStorage';
export { useBeforeSignOut } from './session/useBeforeSignOut';
export { openLink } from './guards/openLink';
export type { Session } from './session/Session';
