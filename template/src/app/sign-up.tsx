import { AuthScreen } from '@/features/shell/components/AuthScreen';

export default function SignUp() {
  return <AuthScreen mode="signUp" />;
}
