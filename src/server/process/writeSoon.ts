let waiting = '';

function flush(): void {
  if (waiting) process.stdout.write(waiting);
  waiting = '';
}

process.on('exit', flush);

/** Writes at the end of this turn of the event loop, so that a busy server makes one call for many lines. */
export function writeSoon(text: string): void {
  if (!waiting) setImmediate(flush);
  waiting += text;
}
