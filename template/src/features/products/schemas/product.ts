import * as z from 'zod';

// The form and the route both check with these schemas. Messages are locale keys, which each
// side translates.

const MAX_PRICE_CENTS = 999_999_999;

const text = (required: string) => z.string({ error: required }).trim();

export const productInput = z.object({
  name: text('products.errors.nameRequired')
    .min(1, 'products.errors.nameRequired')
    .max(120, 'products.errors.nameTooLong'),
  priceCents: z
    .int({ error: 'products.errors.priceInvalid' })
    .min(0, 'products.errors.priceNegative')
    .max(MAX_PRICE_CENTS, 'products.errors.priceTooHigh'),
  category: text('products.errors.categoryRequired')
    .min(1, 'products.errors.categoryRequired')
    .max(40, 'products.errors.categoryTooLong'),
  description: text('products.errors.descriptionInvalid')
    .max(2000, 'products.errors.descriptionTooLong')
    .optional(),
});

export const productChanges = productInput.partial();

export type ProductInput = z.infer<typeof productInput>;
export type ProductChanges = z.infer<typeof productChanges>;

export interface Product extends Required<ProductInput> {
  id: string;
  createdAt: string;
  updatedAt: string;
}
