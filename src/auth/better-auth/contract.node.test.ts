import { afterAll, expect, test, vi } from 'vitest';

import '../../server/testing/cheapHashing.ts';
import { defineAdapterContract } from '../testing/contract';
import { device } from '../testing/contractDevice';
import { startContractServer } from '../testing/contractServer';
import { betterAuthAdapter } from './betterAuthAdapter';

vi.mock('keelson/storage', () => import('../testing/contractDevice'));
vi.mock('../device/systemBrowser', () => ({ systemBrowser: {} }));
vi.mock('../device/devicePasskeys', () => ({ devicePasskeys: {} }));
vi.stubGlobal('fetch', device.fetch);

const server = await startContractServer();
afterAll(server.close);

defineAdapterContract(
  { test, expect },
  {
    reset: device.reset,
    setNetwork: device.setNetwork,
    launch: () => betterAuthAdapter({ apiUrl: server.origin }),
    newEmail: server.newEmail,
    codeFor: server.codeFor,
    userIdFor: server.userIdFor,
    revoke: ({ id }) => server.db.deleteFrom('session').where('id', '=', id).execute(),
    async isLive({ id }) {
      const rows = await server.db.selectFrom('session').select('id').execute();
      return rows.some((row) => row.id === id);
    },
  },
);
