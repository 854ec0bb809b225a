// Runs once, before the first screen renders.
import { configureAuth } from 'keelson/auth';
import { betterAuthAdapter } from 'keelson/auth/better-auth';

import '@/locales';
import '@/theme';
import { connection } from '@/api/connection';

configureAuth({ adapter: betterAuthAdapter(connection) });
