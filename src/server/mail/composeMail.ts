import { html } from 'hono/html';

import type { Translate } from '../locales/translator.ts';
import type { Mail } from './Mailer.ts';

interface Content {
  /** Names the words under `server.mail` in the locale files. */
  kind: string;
  to: string;
  appName: string;
  code?: string;
  /** Shown as a button, with the words under `action`. */
  link?: string;
  /** Values for the words' other placeholders. */
  values?: Record<string, string>;
}

// Mail clients drop style sheets, so every style is inline.
const STYLES = {
  page: 'margin:0;padding:24px;background:#f4f5f7;color:#1c1f26;font:16px/1.5 system-ui,sans-serif',
  card: 'max-width:440px;margin:0 auto;padding:32px;border-radius:12px;background:#fff',
  heading: 'margin:4px 0 16px;font-size:22px',
  code: 'margin:24px 0;text-align:center;font:bold 32px ui-monospace,monospace;letter-spacing:6px',
  button:
    'display:block;margin:24px 0;padding:12px;border-radius:10px;background:#1c1f26;' +
    'color:#fff;font-weight:600;text-align:center;text-decoration:none',
  quiet: 'margin:0;color:#5b6270;font-size:14px',
};

export async function composeMail(t: Translate, content: Content): Promise<Mail> {
  const { kind, to, appName, code, link, values } = content;
  const words = (part: string) =>
    t(`server.mail.${kind}.${part}`, { app: appName, code, ...values });
  // These two come from the locale file, so they stay true when a language falls back to English.
  const language = t('server.language');
  const direction = t('server.direction');

  const page = await html`<!doctype html>
    <html lang="${language}" dir="${direction}">
      <body style="${STYLES.page}">
        <div dir="${direction}" style="${STYLES.card}">
          <p style="${STYLES.quiet}">${appName}</p>
          <h1 style="${STYLES.heading}">${words('heading')}</h1>
          <p>${words('body')}</p>
          ${code && html`<p dir="ltr" style="${STYLES.code}">${code}</p>`}
          ${link && html`<a href="${link}" style="${STYLES.button}">${words('action')}</a>`}
          <p style="${STYLES.quiet}">${words('footer')}</p>
        </div>
      </body>
    </html>`;

  const text = [words('body'), code, link, words('footer')].filter(Boolean).join('\n\n');
  return { to, subject: words('subject'), text, html: String(page) };
}
