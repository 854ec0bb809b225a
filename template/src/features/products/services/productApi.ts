import { api } from '@/api/client';

import type { ProductChanges, ProductInput } from '../schemas/product';

const one = api.products[':id'];
const param = (id: string) => ({ id: encodeURIComponent(id) });

export const productApi = {
  async list(query: { q?: string; cursor?: string }, signal?: AbortSignal) {
    return (await api.products.$get({ query }, { init: { signal } })).json();
  },
  async get(id: string, signal?: AbortSignal) {
    return (await one.$get({ param: param(id) }, { init: { signal } })).json();
  },
  async create(json: ProductInput) {
    return (await api.products.$post({ json })).json();
  },
  async update(id: string, json: ProductChanges) {
    return (await one.$patch({ param: param(id), json })).json();
  },
  async remove(id: string) {
    await one.$delete({ param: param(id) });
  },
};
