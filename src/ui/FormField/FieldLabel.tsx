import { Text } from '../Text';

export function FieldLabel({ children }: { controlId: string; children: string }) {
  return <Text variant="label">{children}</Text>;
}
