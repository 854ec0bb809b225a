import axios from 'axios';
import { afterEach, expect, test, vi } from 'vitest';

import { connectAxios } from './connectAxios';
import { createApiFetch } from './createApiFetch';

vi.mock('keelson/auth', () => ({
  getCredentials: async () => ({ headers: { Authorization: 'Bearer token' }, credentials: 'omit' }),
  useAuthStore: { getState: () => ({ session: { user: { id: 'user' } } }) },
}));
afterEach(() => vi.unstubAllGlobals());

test('Axios sends credentials, and rejects with the one typed error', async () => {
  vi.stubGlobal('fetch', async (url, { headers, body }) =>
    url.endsWith('/api/echo')
      ? Response.json({ url, body, authorization: headers.get('Authorization') })
      : Response.json(
          { code: 'VALIDATION_FAILED', message: 'No.', fields: { name: 'Fix.' } },
          { status: 400 },
        ),
  );
  const client = connectAxios(axios.create(), createApiFetch({ apiUrl: 'http://127.0.0.1:3000' }));

  expect((await client.post('/api/echo', { a: 1 })).data).toEqual({
    url: 'http://127.0.0.1:3000/api/echo',
    body: '{"a":1}',
    authorization: 'Bearer token',
  });
  await expect(client.get('/api/other')).rejects.toMatchObject({
    name: 'ApiError',
    status: 400,
    fields: { name: 'Fix.' },
  });
});
