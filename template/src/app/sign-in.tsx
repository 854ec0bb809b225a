import { AuthScreen } from '@/features/shell/components/AuthScreen';

export default function SignIn() {
  return <AuthScreen mode="signIn" />;
}
