import { Text } from 'react-native';

export default function Page() {
  return <Text role="heading">Bare</Text>;
}
