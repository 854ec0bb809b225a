import { Text } from '../Text';

/** A real label: a click on it focuses the control. */
export function FieldLabel({ controlId, children }: { controlId: string; children: string }) {
  return (
    <Text variant="label">
      <label htmlFor={controlId}>{children}</label>
    </Text>
  );
}
