let latest = 0;

/** The time as ISO text, never the same twice, so rows made in one millisecond keep their order. */
export function nextTimestamp(): string {
  latest = Math.max(Date.now(), latest + 1);
  return new Date(latest).toISOString();
}
