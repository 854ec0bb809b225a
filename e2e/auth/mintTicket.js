// What an app's own server code would do: `node mintTicket.js EMAIL`.
import { createSignInTicket, findUserByEmail, runCommand } from 'keelson/server';

import { definition } from '../../template/server/definition.ts';

await runCommand(definition, async ({ db }) => {
  const user = await findUserByEmail(db, process.argv[2]);
  console.log(await createSignInTicket(db, user.id));
});
