import type { Database } from './tables.ts';

const EXPIRING = [
  'session',
  'verification',
  'keelsonToken',
  'keelsonCode',
  'keelsonInvitation',
  'keelsonRateLimit',
  'keelsonIdempotencyKey',
] as const;

export async function deleteExpired(db: Database): Promise<void> {
  const now = new Date().toISOString();
  for (const table of EXPIRING) await db.deleteFrom(table).where('expiresAt', '<', now).execute();
}
