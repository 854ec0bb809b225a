import { html } from 'hono/html';

import type { RequestContext } from '../../http/context.ts';
import { page } from './page.ts';

export interface LinkRequest {
  email: string;
  match: string;
  device: string;
  address: string;
}

export function confirmLinkPage(c: RequestContext, request: LinkRequest, token: string) {
  const words = (part: string) => c.var.t(`server.pages.confirmLink.${part}`);
  const content = html`<p>${words('body')}</p>
    <p class="match" dir="ltr">${request.match}</p>
    <dl>
      <dt>${words('account')}</dt>
      <dd><bdi>${request.email}</bdi></dd>
      <dt>${words('device')}</dt>
      <dd><bdi>${request.device || words('unknownDevice')}</bdi></dd>
      <dt>${words('address')}</dt>
      <dd><bdi>${request.address}</bdi></dd>
    </dl>
    <p>${words('warning')}</p>
    <form method="post" action="${c.req.path}">
      <input type="hidden" name="token" value="${token}" />
      <button name="answer" value="yes">${words('yes')}</button>
      <button name="answer" value="no">${words('no')}</button>
    </form>`;
  return page(c, words('title'), content);
}
