// Stands in for Expo's CLI, whose real start takes too long to repeat for each way of stopping.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';

import { withKeelson } from 'keelson/metro';

const flag = (name) => process.argv[process.argv.indexOf(name) + 1];

if (process.argv[2] === 'export') {
  mkdirSync(flag('--output-dir'));
  writeFileSync(path.join(flag('--output-dir'), 'index.html'), process.env.PAGE.repeat(100));
  process.exit(process.env.PAGE === 'broken' ? 1 : 0);
}

const middleware = withKeelson({}).server.enhanceMiddleware((request, response) => {
  response.writeHead(307, { location: `exp://127.0.0.1:${flag('--port')}` }).end();
});
createServer(middleware).listen(flag('--port'), '127.0.0.1');
