import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';

import { addAccount, SECRET } from '../../src/server/access/testing/accounts.ts';
import { definition } from './definition.ts';
import { startTestServer } from './testing/harness.ts';

const server = await startTestServer(definition, { AUTH_SECRET: SECRET });
afterAll(server.close);

function admin(...args) {
  const script = path.join(import.meta.dirname, 'admin.ts');
  const cwd = server.dataDir;
  const env = { DATA_DIR: cwd, NODE_COMPILE_CACHE: path.join(cwd, 'compile-cache') };
  const flags = ['--conditions=keelson-source', '--no-warnings'];
  return promisify(execFile)(process.execPath, [...flags, script, ...args], { cwd, env });
}

test("refuses an unconfirmed account, which could be a stranger's", async () => {
  const user = await addAccount(server, { emailVerified: false });
  const refusal = { code: 1, stderr: expect.stringContaining("isn't confirmed") };
  await expect(admin(user.email)).rejects.toMatchObject(refusal);
  expect((await user.session()).access.roles).toEqual(['user']);
});
