// The server's tests pass on a real PostgreSQL, along with those that run only there.
import { binOf } from '../binOf.js';
import { startPostgres } from './testing/postgresCluster.js';
import { runNode } from './testing/runNode.js';

process.env.TEST_DATABASE_URL = (await startPostgres()).url;
runNode([binOf('vitest'), 'run', '--project', 'server*', ...process.argv.slice(2)]);
