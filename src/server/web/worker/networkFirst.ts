const PATIENCE_MS = 3000;

/** The network's reply, or the saved copy when the network fails or stalls, or the server is down. */
export async function networkFirst(
  request: Request,
  saved: () => Promise<Response | undefined>,
): Promise<Response> {
  const fetched = fetch(request);
  const stalled = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const reply = await Promise.race([fetched.catch(() => undefined), stalled]);
  if (reply && reply.status < 500) return reply;
  return (await saved()) ?? fetched;
}
