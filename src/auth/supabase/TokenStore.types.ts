/** Where a platform keeps the vault's text. */
export interface TokenStore {
  /** Must finish before `get`. It rejects while the store can't be read. */
  open(): Promise<void>;
  get(): string | null;
  /** `get` sees the text at once. If it can't be saved, it lasts for this launch. */
  set(text: string): Promise<void>;
  subscribe?(onChange: () => void): () => void;
}
