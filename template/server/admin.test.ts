import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { startTestServer } from 'keelson/server/testing';
import { afterAll, expect, test } from 'vitest';

import { definition } from './definition.ts';

const server = await startTestServer(definition);
afterAll(server.close);

function admin(...args) {
  const script = path.join(import.meta.dirname, 'admin.ts');
  const cwd = server.database.DATA_DIR;
  const env = { ...server.database, NODE_COMPILE_CACHE: process.env.NODE_COMPILE_CACHE };
  const flags = ['--conditions=keelson-source', '--no-warnings'];
  return promisify(execFile)(process.execPath, [...flags, script, ...args], { cwd, env });
}

test("refuses an unconfirmed account, which could be a stranger's", async () => {
  const user = await server.byTicket();
  await server.db.updateTable('user').set({ emailVerified: false }).execute();
  const refusal = { code: 1, stderr: expect.stringContaining("isn't confirmed") };
  await expect(admin(user.email)).rejects.toMatchObject(refusal);
  expect((await user.session()).access.roles).toEqual(['user']);
});
