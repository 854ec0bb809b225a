import * as z from 'zod';

const storedValue = z.union([z.string(), z.number(), z.boolean(), z.null()]);

export function createBody(schema: z.ZodObject) {
  return schema.extend({ id: z.uuid('server.fields.id').optional() });
}

export function updateBody(schema: z.ZodObject) {
  // Zod fills in a default even for an optional field, which would reset whatever wasn't sent.
  const withoutDefaults = Object.entries(schema.shape)
    .filter(([, field]) => field instanceof z.ZodDefault)
    .map(([name, field]) => [name, field.unwrap().optional()]);
  return schema
    .partial()
    .extend(Object.fromEntries(withoutDefaults) as z.ZodRawShape)
    .extend({
      // Not held to the fields' rules: a stored value may be older than they are.
      expected: z.record(z.string(), storedValue).optional(),
    });
}
