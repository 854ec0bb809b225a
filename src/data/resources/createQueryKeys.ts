/** The query keys of one resource, nested so that each level invalidates everything under it. */
export function createQueryKeys<const Name extends string, Filter = Record<string, unknown>>(
  name: Name,
) {
  return {
    all: [name] as const,
    lists: [name, 'list'] as const,
    list: (filter: Filter) => [name, 'list', filter] as const,
    detail: (id: string) => [name, 'detail', id] as const,
  };
}
