export { startTestServer, temporaryFolder } from '../../../src/server/testing/index.ts';
