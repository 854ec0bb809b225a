import type { Settings } from '../settings/readSettings.ts';

/** Sends a text message to a number in E.164 form, such as `+15555550100`. Throws if it can't. */
export type SmsSender = (message: { to: string; text: string }) => Promise<void>;

function webhookSender(smsUrl: string): SmsSender {
  const url = new URL(smsUrl);
  const headers = new Headers({ 'Content-Type': 'application/json' });
  // fetch refuses an address with a password in it, and quotes that address in the error.
  if (url.username || url.password) {
    const credentials = [url.username, url.password].map(decodeURIComponent).join(':');
    headers.set('Authorization', `Basic ${Buffer.from(credentials).toString('base64')}`);
    url.username = url.password = '';
  }
  return async (message) => {
    const body = JSON.stringify(message);
    const signal = AbortSignal.timeout(10_000);
    const response = await fetch(url, { method: 'POST', headers, body, signal, redirect: 'error' });
    await response.body?.cancel();
    if (!response.ok) throw new Error(`SMS_URL answered ${response.status}.`);
  };
}

// Not through the logger: LOG_LEVEL must not hide the only copy of a code.
const terminalSender: SmsSender = async ({ to, text }) => {
  process.stdout.write(`\n┌ Text message to ${to}\n│ ${text}\n└\n`);
};

export function defaultSmsSender({ smsUrl, development }: Settings): SmsSender | undefined {
  if (smsUrl) return webhookSender(smsUrl);
  return development ? terminalSender : undefined;
}
