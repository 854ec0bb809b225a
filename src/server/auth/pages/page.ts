import { html, raw } from 'hono/html';

import type { RequestContext } from '../../http/context.ts';

const STYLES = `
  :root { color-scheme: light dark; --page: #f4f5f7; --card: #fff; --text: #1c1f26;
    --quiet: #5b6270; --line: #dfe2e8 }
  @media (prefers-color-scheme: dark) {
    :root { --page: #0f1115; --card: #181b22; --text: #eceef2; --quiet: #a3abba; --line: #2f3542 }
  }
  * { box-sizing: border-box }
  body { display: grid; place-items: center; min-height: 100vh; margin: 0; padding: 1rem;
    background: var(--page); color: var(--text); font: 1rem/1.5 system-ui, sans-serif }
  main { width: 100%; max-width: 26rem; padding: 2rem 1.5rem; border: 1px solid var(--line);
    border-radius: 1rem; background: var(--card); overflow-wrap: anywhere }
  h1 { margin: 0.25rem 0 0.5rem; font-size: 1.5rem; line-height: 1.25 }
  p { margin: 0; color: var(--quiet) }
  .app { font-weight: 600 }
  .match { margin: 1.25rem 0; padding: 1rem; border-radius: 0.75rem; background: var(--page);
    color: var(--text); font: bold 2.25rem ui-monospace, monospace; letter-spacing: 0.25em;
    text-align: center }
  dl { display: grid; grid-template-columns: auto 1fr; gap: 0.5rem 1rem; margin: 0 0 1.25rem }
  dt { color: var(--quiet) }
  dd { margin: 0; text-align: end }
  form { display: grid; gap: 0.75rem; margin-top: 1.25rem }
  button { min-height: 3rem; border: 1px solid var(--quiet); border-radius: 0.75rem;
    background: none; color: inherit; font: inherit; font-weight: 600; cursor: pointer }
  button[value=yes] { border-color: var(--text); background: var(--text); color: var(--card) }
  button:focus-visible { outline: 2px solid var(--text); outline-offset: 2px }
`;

/** The frame of a page that the server shows by itself. It has no script and loads nothing. */
export function page(c: RequestContext, title: string, content: ReturnType<typeof html>) {
  const { t, services } = c.var;
  return html`<!doctype html>
    <html lang="${t('server.language')}" dir="${t('server.direction')}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>${title} · ${services.appName}</title>
        <link rel="icon" href="data:," />
        ${raw(`<style>${STYLES}</style>`)}
      </head>
      <body>
        <main>
          <p class="app">${services.appName}</p>
          <h1>${title}</h1>
          ${content}
        </main>
      </body>
    </html>`;
}

export function outcomePage(c: RequestContext, outcome: 'approved' | 'denied' | 'expired') {
  const words = (part: string) => c.var.t(`server.pages.${outcome}.${part}`);
  const content = page(c, words('title'), html`<p>${words('body')}</p>`);
  return c.html(content, outcome === 'expired' ? 410 : 200);
}
