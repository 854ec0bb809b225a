import type { ProductInput } from '../../../src/features/products/schemas/product.ts';

const FINISHES = ['Oak', 'Copper', 'Slate', 'Walnut', 'Brass', 'Bamboo', 'Steel'];
const THINGS = [
  ['desk lamp', 'Lighting'],
  ['serving tray', 'Kitchen'],
  ['bookend', 'Office'],
  ['planter', 'Garden'],
  ['side table', 'Furniture'],
  ['coaster set', 'Kitchen'],
  ['lantern', 'Lighting'],
  ['pen holder', 'Office'],
] as const;

/** The same product for the same number, every time. */
export function sampleProduct(number: number): ProductInput {
  const finish = FINISHES[number % FINISHES.length];
  const [thing, category] = THINGS[number % THINGS.length] ?? THINGS[0];
  return {
    name: `${finish} ${thing} ${number}`,
    category,
    priceCents: 499 + ((number * 37) % 200) * 100,
    description: `Sample product ${number}, for trying long lists.`,
  };
}
