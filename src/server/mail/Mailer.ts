export interface Mail {
  to: string;
  subject: string;
  text: string;
  html: string;
}

export interface Mailer {
  send(mail: Mail): Promise<void>;
  /** Fails as `send` would during an outage, and sends nothing. */
  check(): Promise<void>;
  /** Recent mail, newest first. Only in development, and only when mail isn't really sent. */
  mailbox?: readonly Mail[];
}
