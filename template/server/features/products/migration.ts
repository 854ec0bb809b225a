import { createResourceTable, type Migration } from 'keelson/server';

export const createProducts: Migration = (db) =>
  createResourceTable(db, 'product', (table) =>
    table
      .addColumn('name', 'text', (column) => column.notNull())
      .addColumn('priceCents', 'integer', (column) => column.notNull())
      .addColumn('category', 'text', (column) => column.notNull())
      .addColumn('description', 'text', (column) => column.notNull()),
  );
