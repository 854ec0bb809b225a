export { startMailSink } from './mailSink.ts';
export { PASSWORD, startTestServer, temporaryFolder } from './testServer.ts';
