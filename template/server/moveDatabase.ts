import { moveDatabase } from 'keelson/server';

import { migrations } from './migrations.ts';

await moveDatabase({ migrations });
