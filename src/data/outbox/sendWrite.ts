import { ApiError } from '../../http';
import type { UnsentWrite } from './Write';

function requestFor({ kind, path, itemId, values, expected }: UnsentWrite) {
  const item = `${path}/${encodeURIComponent(itemId)}`;
  if (kind === 'create') return { url: path, method: 'POST', body: { ...values, id: itemId } };
  if (kind === 'update') return { url: item, method: 'PATCH', body: { ...values, expected } };
  return { url: item, method: 'DELETE' };
}

/** Sends one write, and gives the item as the server now has it, or `null` once it is deleted. */
export async function sendWrite(apiFetch: typeof fetch, userId: string, write: UnsentWrite) {
  const { url, method, body } = requestFor(write);
  const headers: Record<string, string> = { 'Idempotency-Key': write.id, 'Keelson-User': userId };
  if (body) headers['Content-Type'] = 'application/json';

  try {
    const response = await apiFetch(url, { method, headers, body: body && JSON.stringify(body) });
    if (!body) return null;
    const item = (await response.json().catch(() => undefined)) as { id?: string } | undefined;
    if (item?.id === write.itemId) return item as { id: string };
    throw new ApiError({ code: 'BAD_RESPONSE', message: `${url} did not answer with the item.` });
  } catch (error) {
    // Gone already is what a delete was asking for.
    if (!body && error instanceof ApiError && error.code === 'NOT_FOUND') return null;
    throw error;
  }
}
