import { flowRoutes } from './flowRoutes';
import { Refusal, type Instance, type Routes } from './instance';
import { sessionRoutes } from './sessionRoutes';

export const CLIENT_TOKEN = 'the-client-token';

const ID = /(?<=\/)[a-z]+_\d+/;
const NOT_WRAPPED = /^\/environment$|\/tokens$|\/sessions\/active$/;

/** A `fetch` that answers from memory, in the shapes of Clerk's types. It opens no socket. */
export function frontendApi(instance: Instance) {
  const routes: Routes = {
    'GET /environment': () => ({ object: 'environment', user_settings: instance.settings }),
    'GET /client': () => instance.client(),
    ...flowRoutes(instance),
    ...sessionRoutes(instance),
  };

  return async (address: URL | string, init: RequestInit): Promise<Response> => {
    const { pathname, searchParams } = new URL(String(address));
    const path = pathname.replace(/^\/v1|\/$/g, '');
    const name = `${searchParams.get('_method') ?? init.method} ${path.replace(ID, ':id')}`;
    const route = routes[name];
    if (!route) throw new Error(`The stand-in has no ${name}.`);
    const isKnown = new Headers(init.headers).get('authorization') === CLIENT_TOKEN;
    if (!isKnown && instance.sessions.length > 0 && path !== '/environment') {
      return Response.json({ response: null, client: null });
    }

    const form = Object.fromEntries([
      ...searchParams,
      ...new URLSearchParams(`${init.body ?? ''}`),
    ]);
    try {
      const response = route(form, ID.exec(path)?.[0] ?? '');
      const body = NOT_WRAPPED.test(path) ? response : { response, client: instance.client() };
      const headers = path === '/environment' ? undefined : { authorization: CLIENT_TOKEN };
      return Response.json(body, { headers });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return Response.json({ errors: error.errors }, { status: error.status });
    }
  };
}
