import type { Source } from '../edits/Source.ts';

/** A change to a file that the user owns. */
export interface Edit {
  file: string;
  /** What to add by hand, if `apply` can't. */
  byHand: string;
  /** Throws `UnsafeEdit` where the file isn't as it expects. */
  apply(source: Source): void;
}

/** What a generator wants done. Paths are relative to the app, with forward slashes. */
export interface Plan {
  /** New files, not yet formatted. */
  files: Record<string, string>;
  edits: Edit[];
  /** What to tell the user afterwards. */
  next: string;
}

export interface Write {
  file: string;
  content: Buffer;
  /** Missing for a new file. */
  original?: Buffer;
}

export interface Blocked {
  edit: Edit;
  reason: string;
}

/** Its message finishes the sentence "Can't edit the file: …". */
export class UnsafeEdit extends Error {
  override name = 'UnsafeEdit';
}
