// Runs once, before the first screen renders.
import { configureAuth } from 'keelson/auth';

import '@/locales';
import '@/theme';
import { adapter } from '@/api/authAdapter';

configureAuth({ adapter });
