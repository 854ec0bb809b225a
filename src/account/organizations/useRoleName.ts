import { useT } from '../messages';

const BUILT_IN = ['owner', 'admin', 'member'] as const;

/** Names a role in the user's language. An app's own roles keep the names that it gave them. */
export function useRoleName() {
  const t = useT();
  return (role: string) => {
    const known = BUILT_IN.find((name) => name === role);
    return known ? t(`organizations.roles.${known}`) : role;
  };
}
