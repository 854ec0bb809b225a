import { refusal } from '../errors';

/** A resource that an action names, which another device may have removed. */
export function found<T>(resource: T | null | undefined): T {
  if (!resource) throw refusal('NOT_FOUND', 'gone');
  return resource;
}
