// Gives a user sample products, a millisecond apart: `fill.js DATA_DIR USER_ID COUNT`.
import { openSqlite } from '../../src/server/database/openSqlite.ts';
import { products } from '../../template/server/features/products/resource.ts';
import { sampleProduct } from '../../template/server/features/products/samples.ts';

const BATCH = 1000;
const [dataDir, id, count] = process.argv.slice(2);
const start = Date.now() - count;

const database = openSqlite(dataDir);
await database.transaction().execute(async (db) => {
  for (let done = 0; done < count; done += BATCH) {
    const batch = Array.from({ length: BATCH }, (_, index) => ({
      ...sampleProduct(done + index + 1),
      createdAt: new Date(start + done + index).toISOString(),
    }));
    await products.of({ db, user: { id } }).createMany(batch);
  }
});
await database.destroy();
