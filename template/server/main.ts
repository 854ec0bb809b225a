import { startServer } from 'keelson/server';

import { definition } from './definition.ts';

await startServer(definition);
