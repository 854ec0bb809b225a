import { randomUUID } from 'node:crypto';
import { matchesSearch, nextTimestamp, readPage, toSearchText } from 'keelson/server';
import type { Database, ListQuery, Page } from 'keelson/server';

import type {
  Product,
  ProductChanges,
  ProductInput,
} from '../../../src/features/products/schemas/product.ts';

type ProductRow = Product & { userId: string; searchText: string };

const COLUMNS = [
  'id',
  'name',
  'priceCents',
  'category',
  'description',
  'createdAt',
  'updatedAt',
] as const;

function searchTextOf({ name, category, description = '' }: ProductInput): string {
  return toSearchText(name, category, description);
}

/** One user's products. Every query names the owner, so no route can reach anyone else's. */
export function productsOf({ db, user }: { db: Database; user: { id: string } }) {
  const tables = db.$extendTables<{ product: ProductRow }>();
  const select = tables.selectFrom('product').select(COLUMNS).where('userId', '=', user.id);
  const update = tables.updateTable('product').where('userId', '=', user.id);

  function toRow(input: ProductInput, createdAt: string): ProductRow {
    return {
      ...input,
      id: randomUUID(),
      userId: user.id,
      description: input.description ?? '',
      searchText: searchTextOf(input),
      createdAt,
      updatedAt: createdAt,
    };
  }

  return {
    list({ q, ...page }: ListQuery): Promise<Page<Product>> {
      return readPage(q ? select.where(matchesSearch('searchText', q)) : select, page);
    },

    find(id: string): Promise<Product | undefined> {
      return select.where('id', '=', id).executeTakeFirst();
    },

    create(input: ProductInput): Promise<Product> {
      const row = toRow(input, nextTimestamp());
      return tables.insertInto('product').values(row).returning(COLUMNS).executeTakeFirstOrThrow();
    },

    async createMany(entries: { input: ProductInput; createdAt: string }[]): Promise<void> {
      const rows = entries.map(({ input, createdAt }) => toRow(input, createdAt));
      await tables.insertInto('product').values(rows).execute();
    },

    async update(id: string, changes: ProductChanges): Promise<Product | undefined> {
      const row = update.where('id', '=', id);
      const product = await row
        .set({ ...changes, updatedAt: nextTimestamp() })
        .returning(COLUMNS)
        .executeTakeFirst();
      if (product) await row.set({ searchText: searchTextOf(product) }).execute();
      return product;
    },

    remove(id: string): Promise<Product | undefined> {
      return tables
        .deleteFrom('product')
        .where('userId', '=', user.id)
        .where('id', '=', id)
        .returning(COLUMNS)
        .executeTakeFirst();
    },
  };
}
