import { once } from 'node:events';

import { expect } from '@playwright/test';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

export interface Message {
  to: string[];
  subject: string;
  text: string;
  html: string;
}

export interface Mail {
  /** Waits for the oldest message to this address that has not been read yet. */
  next(email: string): Promise<Message>;
  /** The six-digit code in that message. */
  code(email: string): Promise<string>;
}

/** A real SMTP server on a free port, which keeps what it is sent. */
export async function startMailSink() {
  const unread: Message[] = [];
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData(stream, session, done) {
      simpleParser(stream).then(({ subject = '', text = '', html }) => {
        const to = session.envelope.rcptTo.map(({ address }) => address.toLowerCase());
        unread.push({ to, subject, text, html: html || '' });
        done();
      }, done);
    },
  });
  // A server under test that is stopped mid-message resets its connection.
  smtp.on('error', (error) => {
    if (error.code !== 'ECONNRESET') throw error;
  });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');

  async function next(email: string) {
    const position = () => unread.findIndex(({ to }) => to.includes(email.trim().toLowerCase()));
    await expect.poll(position, { message: `a message to ${email}` }).not.toBe(-1);
    return unread.splice(position(), 1)[0];
  }

  async function code(email: string) {
    const { text } = await next(email);
    const [digits] = /(?<![\w-])\d{6}(?![\w@-])/.exec(text) ?? [];
    if (!digits) throw new Error(`The message to ${email} has no code:\n${text}`);
    return digits;
  }

  return {
    url: `smtp://127.0.0.1:${smtp.server.address().port}`,
    mail: { next, code } satisfies Mail,
    stop: () => new Promise((resolve) => smtp.close(resolve)),
  };
}
