export { startMailSink } from './mailSink.ts';
export { startOidcProvider } from './oidcProvider.ts';
export { PASSWORD, startTestServer, temporaryFolder } from './testServer.ts';
