export { AuthView, type AuthViewProps } from './AuthView';
export { BiometricGate } from './BiometricGate';
export { UserProfileView } from './profile/UserProfileView';
export { useUserProfileModal } from './profile/useUserProfileModal';
export { UserButton, type UserButtonProps } from './UserButton';
