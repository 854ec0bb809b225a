import { useT } from '../locales';
import en from '../locales/en.json';

const isNamed = (choice: string): choice is keyof typeof en.names =>
  Object.hasOwn(en.names, choice);

/** A role's or a plan's words under `names`, or the server's name for it when it has none. */
export function useChoiceName() {
  const t = useT();
  return (choice: string) => (isNamed(choice) ? t(`names.${choice}`) : choice);
}
