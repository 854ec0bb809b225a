/** A keychain item that only the user's present biometrics can read. */
export interface BiometricKey {
  isSupported(): boolean;
  create(prompt: string): Promise<void>;
  /** False when the system has destroyed it, as it does when biometrics change. */
  read(prompt: string): Promise<boolean>;
  remove(): Promise<void>;
}
