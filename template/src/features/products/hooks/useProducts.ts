import {
  keepPreviousData,
  useInfiniteQuery,
  useMutation,
  useQuery,
  useQueryClient,
} from '@tanstack/react-query';

import type { Product, ProductChanges } from '../schemas/product';
import { productApi } from '../services/productApi';
import { productKeys } from '../services/productKeys';

export function useProductList(q = '') {
  return useInfiniteQuery({
    queryKey: productKeys.list({ q }),
    queryFn: ({ pageParam, signal }) =>
      productApi.list({ q: q || undefined, cursor: pageParam }, signal),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor ?? undefined,
    select: ({ pages }) => pages.flatMap((page) => page.items),
    placeholderData: keepPreviousData,
  });
}

export function useProduct(id: string) {
  return useQuery({
    queryKey: productKeys.detail(id),
    queryFn: ({ signal }) => productApi.get(id, signal),
  });
}

function useOnSaved() {
  const client = useQueryClient();
  return (product: Product) => {
    client.setQueryData(productKeys.detail(product.id), product);
    void client.invalidateQueries({ queryKey: productKeys.lists });
  };
}

export function useCreateProduct() {
  return useMutation({ mutationFn: productApi.create, onSuccess: useOnSaved() });
}

export function useUpdateProduct(id: string) {
  return useMutation({
    mutationFn: (changes: ProductChanges) => productApi.update(id, changes),
    onSuccess: useOnSaved(),
  });
}

export function useDeleteProduct(id: string) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: () => productApi.remove(id),
    onSuccess() {
      void client.invalidateQueries({ queryKey: productKeys.detail(id), refetchType: 'none' });
      void client.invalidateQueries({ queryKey: productKeys.lists });
    },
  });
}
