// The one module that names the provider. Replace it to use Supabase or Clerk.
import { betterAuthAdapter } from 'keelson/auth/better-auth';

import { connection } from './connection';

export const adapter = betterAuthAdapter(connection);
