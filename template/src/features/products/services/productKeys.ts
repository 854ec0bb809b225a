import { createQueryKeys } from 'keelson/data';

export const productKeys = createQueryKeys<'products', { q: string }>('products');
