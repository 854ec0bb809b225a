/** The names asked for on the command line, in the order of `known`, or all of them. */
export function choose(known, noun) {
  const asked = process.argv.slice(2).map((name) => name.toLowerCase());
  const list = `The ${noun}s are: ${known.join(', ')}. With none named, all of them run.`;
  if (asked.includes('--help') || asked.includes('-h')) {
    console.log(list);
    process.exit(0);
  }

  const unknown = asked.find((name) => !known.some((other) => other.toLowerCase() === name));
  if (unknown !== undefined) {
    console.error(`Unknown ${noun} "${unknown}". ${list}`);
    process.exit(1);
  }
  return known.filter((name) => asked.length === 0 || asked.includes(name.toLowerCase()));
}
