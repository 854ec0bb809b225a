const PLURAL = /_(zero|one|two|few|many|other)$/;

/** A message's texts by plural form, or under `plain` where it has no forms. */
export type Forms = Record<string, unknown>;
export type Messages = Map<string, Forms>;

function flatten(tree: object, prefix = ''): [string, unknown][] {
  return Object.entries(tree).flatMap(([key, value]: [string, unknown]): [string, unknown][] =>
    value && typeof value === 'object'
      ? flatten(value, `${prefix}${key}.`)
      : [[prefix + key, value]],
  );
}

/** A locale file's messages by dotted key, with the plural forms of each brought together. */
export function messagesOf(tree: object): Messages {
  const messages: Messages = new Map();
  for (const [path, text] of flatten(tree)) {
    const key = path.replace(PLURAL, '');
    messages.set(key, { ...messages.get(key), [PLURAL.exec(path)?.[1] ?? 'plain']: text });
  }
  return messages;
}
