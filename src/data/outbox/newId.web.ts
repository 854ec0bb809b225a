/** A version 4 UUID. `crypto.randomUUID` is missing on a plain http page, such as one on the LAN. */
export function newId(): string {
  const random = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place, index: number) => {
    const byte = random[index] ?? 0;
    return (place === 'x' ? byte % 16 : 8 + (byte % 4)).toString(16);
  });
}
