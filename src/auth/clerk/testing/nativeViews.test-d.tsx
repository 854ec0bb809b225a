// The examples of docs/clerk.md, checked against Clerk's types.
import { AuthView, UserButton, UserProfileView } from '@clerk/expo-native-components';
import { clerkAdapter } from 'keelson/auth/clerk';

export const adapter = clerkAdapter({
  publishableKey: process.env.EXPO_PUBLIC_CLERK_PUBLISHABLE_KEY,
  organizations: true,
});

export function SignInView() {
  return <AuthView mode="signInOrUp" isDismissible={false} />;
}

export function ProfileView() {
  return <UserProfileView isDismissible={false} style={{ flex: 1 }} />;
}

export const headerRight = () => <UserButton />;

// @ts-expect-error The props are Clerk's own, and so are checked.
export const wrongMode = <AuthView mode="sign-in" />;
