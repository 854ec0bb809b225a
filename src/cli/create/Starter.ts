import type { LockedPackages } from './lockedPackages.ts';

/**
 * What `dist/starter.json` holds. It is one file because npm leaves `.gitignore` and `.npmrc` out
 * of a tarball, and so that no tool takes the starter's source for Keelson's.
 */
export interface Starter {
  version: 1;
  /** Each file but the images, under its path. */
  texts: Record<string, string>;
  /** The images, in base64. */
  binaries: Record<string, string>;
  /** The versions that Keelson was tested with. */
  packages: LockedPackages;
}
