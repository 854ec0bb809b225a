import type { Settings } from '../settings/readSettings.ts';
import type { Mail, Mailer } from './Mailer.ts';

const MAILBOX_SIZE = 100;

export function terminalMailer({ development }: Settings): Mailer {
  const mailbox: Mail[] | undefined = development ? [] : undefined;
  return {
    mailbox,
    async check() {},
    async send(mail) {
      mailbox?.unshift(mail);
      mailbox?.splice(MAILBOX_SIZE);
      // Not through the logger: LOG_LEVEL must not hide the only copy of a code.
      const lines = [`Subject: ${mail.subject}`, '', ...mail.text.split('\n')];
      const body = lines.map((line) => `│ ${line}`).join('\n');
      process.stdout.write(`\n┌ Mail to ${mail.to}\n${body}\n└\n`);
    },
  };
}
