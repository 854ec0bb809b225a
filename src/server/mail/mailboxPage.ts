import { html, raw } from 'hono/html';

import type { Translate } from '../locales/translator.ts';
import type { Mail } from './Mailer.ts';

const STYLES = `
  :root { color-scheme: light dark; --quiet: light-dark(#5b6270, #a3abba) }
  body { margin: 0; font: 16px/1.5 system-ui, sans-serif;
    background: light-dark(#f4f5f7, #0f1115); color: light-dark(#1c1f26, #eceef2) }
  main { max-width: 40rem; margin: 0 auto; padding: 2.5rem 1rem }
  header { display: flex; align-items: center; justify-content: space-between; gap: 1rem }
  h1 { margin: 0; font-size: 1.5rem }
  h2 { margin: 0; font-size: 1.125rem }
  header a { padding: 0.625rem 1rem; border-radius: 0.5rem; font-weight: 600; text-decoration: none;
    background: light-dark(#1c1f26, #eceef2); color: light-dark(#fff, #0f1115) }
  article { margin-top: 1rem; padding: 1.25rem 1.5rem; border-radius: 0.75rem;
    border: 1px solid light-dark(#dfe2e8, #2a2f3a); background: light-dark(#fff, #181b22);
    overflow-wrap: anywhere }
  p { margin: 0.75rem 0 0 }
  .quiet { margin: 0.25rem 0 0; color: var(--quiet) }
  .code { width: fit-content; font: bold 2rem ui-monospace, monospace; letter-spacing: 0.2em;
    user-select: all }
`;

function paragraph(text: string) {
  if (/^https?:\/\/\S+$/.test(text)) return html`<p dir="ltr"><a href="${text}">${text}</a></p>`;
  return html`<p dir="auto" class="${/^\d+$/.test(text) ? 'code' : ''}">${text}</p>`;
}

export function mailboxPage(t: Translate, mailbox: readonly Mail[]) {
  const cards = mailbox.map(
    ({ to, subject, text }) =>
      html`<article>
        <h2 dir="auto">${subject}</h2>
        <p class="quiet">${t('server.mailbox.to')} <bdi>${to}</bdi></p>
        ${text.split('\n\n').map(paragraph)}
      </article>`,
  );

  return html`<!doctype html>
    <html lang="${t('server.language')}" dir="${t('server.direction')}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${t('server.mailbox.title')}</title>
        ${raw(`<style>${STYLES}</style>`)}
      </head>
      <body>
        <main>
          <header>
            <h1>${t('server.mailbox.title')}</h1>
            <a href="/api/dev/mailbox">${t('server.mailbox.refresh')}</a>
          </header>
          <p class="quiet">${t('server.mailbox.about')}</p>
          ${cards.length > 0 ? cards : html`<article>${t('server.mailbox.empty')}</article>`}
        </main>
      </body>
    </html>`;
}
