export { configureAuth, refreshSession, signOut, getCredentials } from './session/currentSession';
export { useAuthStore, type AuthState } from './session/authStore';
export type { AuthAdapter } from './AuthAdapter';
export type { Session, User } from './session/Session';
export { useSignIn } from './flows/useSignIn';
export { useSignUp } from './flows/useSignUp';
export type { FlowErrors } from './flows/flowErrors';
export { useSessionGuard } from './guards/useSessionGuard';
