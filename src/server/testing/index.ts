export type { TestClient, TestReply } from './client.ts';
export { startTestServer } from './testServer.ts';
export type { TestServer, TestUser } from './testServer.ts';
