import { expect, test } from 'vitest';

import { readError } from './readError';

test.each([
  [
    { code: 'BAD', message: 'No.', fields: { a: 'Fix.' } },
    { code: 'BAD', fields: { a: 'Fix.' } },
  ],
  [{ error: { code: 'BAD', message: 'No.' } }, { code: 'BAD' }],
  [{ error: 'No.' }, { code: 'HTTP_422' }],
  [{ error: 'invalid_grant', error_description: 'No.' }, {}],
  [{ title: 'Refused', detail: 'No.' }, {}],
  [{ message: 'No.', errors: { a: ['Fix.', 'And.'] } }, { fields: { a: 'Fix.' } }],
])('reads %j', async (body, expected) => {
  const error = await readError(Response.json(body, { status: 422 }));
  expect(error).toMatchObject({ status: 422, message: 'No.', ...expected });
});

test('reads how long to wait', async () => {
  const response = Response.json({}, { status: 429, headers: { 'Retry-After': '30' } });
  expect((await readError(response)).retryAfterSeconds).toBe(30);
});
