let count = 0;

/** A key of its own, so that two spreads in one style never replace each other. */
export const spreadKey = (kind: 'variants' | 'when') => `${kind}:${count++}`;
