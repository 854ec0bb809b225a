import * as z from 'zod';

import { decodeCursor } from './cursor.ts';

const DEFAULT_LIMIT = 30;

/** The query of a list route: `cursor`, `limit` and `q`. An empty cursor means the first page. */
export const listQuery = z.object({
  cursor: z
    .string()
    .refine((text) => text === '' || decodeCursor(text), 'server.fields.cursor')
    .transform(decodeCursor)
    .optional(),
  limit: z
    .string()
    .trim()
    .regex(/^([1-9]\d?|100)$/, 'server.fields.limit')
    .transform(Number)
    .default(DEFAULT_LIMIT),
  q: z.string().trim().max(200, 'server.fields.searchTooLong').default(''),
});

export type ListQuery = z.output<typeof listQuery>;
