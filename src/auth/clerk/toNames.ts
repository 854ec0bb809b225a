import type { Clerk } from './loader';

/** Splits one name into Clerk's two. An instance refuses a name that it has turned off. */
export function toNames(clerk: Clerk, name: string | undefined) {
  const { first_name, last_name } = clerk.__internal_environment.userSettings.attributes;
  if (name === undefined || !first_name?.enabled) return {};
  const [firstName = '', ...rest] = name.trim().split(/\s+/);
  return last_name?.enabled ? { firstName, lastName: rest.join(' ') } : { firstName: name.trim() };
}
