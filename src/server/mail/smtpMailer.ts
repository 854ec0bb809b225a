import { createTransport, type NodemailerError } from 'nodemailer';

import { isLoopback } from '../http/addresses.ts';
import { ApiError } from '../http/ApiError.ts';
import type { Settings } from '../settings/readSettings.ts';
import type { Mailer } from './Mailer.ts';

function withDefaults(smtpUrl: string): string {
  const url = new URL(smtpUrl);
  const defaults = {
    // Someone is waiting on a form, and Nodemailer's own time-outs run to minutes.
    dnsTimeout: 5000,
    connectionTimeout: 5000,
    greetingTimeout: 5000,
    socketTimeout: 10_000,
    // No authority issues a certificate for loopback, and the traffic never leaves the machine.
    'tls.rejectUnauthorized': !isLoopback(url.hostname),
  };
  for (const [name, value] of Object.entries(defaults)) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  }
  return url.href;
}

function defaultSender(appName: string, { publicUrl = 'http://localhost' }: Settings) {
  const { hostname } = new URL(publicUrl);
  const domain = /[a-z]$/.test(hostname) ? hostname : 'localhost';
  return { name: appName, address: `no-reply@${domain}` };
}

function fail(cause: NodemailerError): never {
  // 5.1.1 to 5.1.3 blame the recipient's address. Other refusals are the operator's to fix.
  if (cause.command === 'RCPT TO' && /\b5\.1\.[123]\b/.test(cause.response ?? '')) {
    const fields = { email: 'server.fields.emailUndeliverable' };
    throw new ApiError(400, 'VALIDATION_FAILED', { fields });
  }
  throw new ApiError(503, 'MAIL_UNAVAILABLE', { cause });
}

export function smtpMailer(smtpUrl: string, appName: string, settings: Settings): Mailer {
  const transport = createTransport(withDefaults(smtpUrl));
  const from = settings.mailFrom ?? defaultSender(appName, settings);
  return {
    async check() {
      await transport.verify().catch(fail);
    },
    async send(mail) {
      await transport.sendMail({ ...mail, from }).catch(fail);
    },
  };
}
