import { parseArgs } from 'node:util';
import { CommandError, findUserByEmail, runCommand } from 'keelson/server';

import { products } from './features/products/resource.ts';
import { sampleProduct } from './features/products/samples.ts';
import { migrations } from './migrations.ts';

const USAGE = 'Usage: npm run seed -- --email name@example.com [--count 100]';
const MAX_COUNT = 1_000_000;
// Each batch is a short write of its own, so a running server's writes fit in between.
const BATCH_SIZE = 1000;

function readFlags() {
  try {
    return parseArgs({
      options: {
        email: { type: 'string' },
        count: { type: 'string', default: '100' },
        help: { type: 'boolean', short: 'h' },
      },
    }).values;
  } catch (error) {
    throw new CommandError(`${(error as Error).message}\n${USAGE}`);
  }
}

function parseCount(text: string): number {
  const isWholeNumber = /^(\d+|\d{1,3}([,_ ]\d{3})+)$/.test(text.trim());
  const count = Number(text.replace(/\D/g, ''));
  if (isWholeNumber && count >= 1 && count <= MAX_COUNT) return count;
  throw new CommandError(`--count must be a whole number from 1 to ${MAX_COUNT}, not "${text}".`);
}

await runCommand({ migrations }, async ({ db }) => {
  const flags = readFlags();
  if (flags.help) return console.log(USAGE);
  if (!flags.email) throw new CommandError(`Say whose account to fill, with --email.\n${USAGE}`);
  const count = parseCount(flags.count);

  const user = await findUserByEmail(db, flags.email);
  if (!user) {
    throw new CommandError(
      `There is no account for ${flags.email}. Run npm start, sign up with that address, ` +
        "then seed again. If it exists already, check that DATA_DIR is the same as the server's.",
    );
  }

  const owned = products.of({ db, user });
  // Dated a millisecond apart up to now, so that whatever is added next comes first in the list.
  const start = Date.now() - count;
  for (let done = 0; done < count; done += BATCH_SIZE) {
    const batch = Array.from({ length: Math.min(BATCH_SIZE, count - done) }, (_, index) => ({
      ...sampleProduct(done + index + 1),
      createdAt: new Date(start + done + index).toISOString(),
    }));
    await owned.createMany(batch);
  }
  console.log(`Added ${count} ${count === 1 ? 'product' : 'products'} to ${user.email}.`);
});
