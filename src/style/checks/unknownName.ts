function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const letter of from) {
    const next = [(row[0] as number) + 1];
    for (let index = 0; index < to.length; index++) {
      const replaced = (row[index] as number) + (letter === to[index] ? 0 : 1);
      next.push(Math.min(replaced, (row[index + 1] as number) + 1, (next[index] as number) + 1));
    }
    row = next;
  }
  return row[to.length] as number;
}

/** An error that offers the nearest valid name. */
export function unknownName(kind: string, name: string, valid: string[]): Error {
  const distance = (other: string) => editDistance(name.toLowerCase(), other.toLowerCase());
  const [nearest] = [...valid].sort((a, b) => distance(a) - distance(b));
  const advice = nearest ? `Did you mean "${nearest}"?` : 'Call configureThemes first.';
  return new Error(`Unknown ${kind} "${name}". ${advice}`);
}
