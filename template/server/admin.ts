import { CommandError, findUserByEmail, runCommand, setRole } from 'keelson/server';

import { access } from './access.ts';
import { migrations } from './migrations.ts';

const USAGE = 'Usage: npm run admin -- name@example.com';

function readEmail(args: string[]): string {
  const flag = args.find((arg) => arg.startsWith('-'));
  if (flag) throw new CommandError(`Unknown flag "${flag}".\n${USAGE}`);
  const [email, ...others] = args;
  if (!email?.trim()) throw new CommandError(`Say whose account to make an admin.\n${USAGE}`);
  if (others.length > 0) throw new CommandError(`Give one address at a time.\n${USAGE}`);
  return email;
}

await runCommand({ migrations }, async ({ db }) => {
  const args = process.argv.slice(2);
  if (args.includes('--help') || args.includes('-h')) return console.log(USAGE);
  const email = readEmail(args);
  if (process.env.AUTH_PROVIDER?.trim()) {
    throw new CommandError("AUTH_PROVIDER is set, so give the role in that provider's dashboard.");
  }

  const user = await findUserByEmail(db, email);
  if (!user) {
    throw new CommandError(
      `There is no account for ${email}. Run npm start, sign up with that address, then run ` +
        "this again. If it exists already, check that DATA_DIR is the same as the server's.",
    );
  }

  const { emailVerified, bannedAt } = await db
    .$extendTables<{ user: { emailVerified: boolean; bannedAt: string | null } }>()
    .selectFrom('user')
    .select(['emailVerified', 'bannedAt'])
    .where('id', '=', user.id)
    .executeTakeFirstOrThrow();
  // Anyone can sign up with any address, so an unconfirmed account may be a stranger's.
  if (!emailVerified) {
    throw new CommandError(`${user.email} isn't confirmed yet. Enter the mailed code first.`);
  }
  if (bannedAt) throw new CommandError(`${user.email} is banned. Lift the ban at /admin first.`);

  await setRole({ db, accessRules: access }, user.id, 'admin');
  console.log(`${user.email} is an admin. Reload the app, and open /admin.`);
});
