const FENCE = /^(\s*)(`{3,}|~{3,})\s*(\w*)/;
const COMMENT = /^\s*<!--\s*(example|file)\b(.*)$/;
const EXTENSIONS = { ts: 'ts', typescript: 'ts', tsx: 'tsx' };
const SLOT = '@example';

/** A page's fenced blocks and its `example` and `file` comments, in order. */
function partsOf(markdown) {
  const lines = markdown.split(/\r?\n/).map((text, index) => ({ text, line: index + 1 }));
  const parts = [];

  for (let at = 0; at < lines.length; at++) {
    const { text, line } = lines[at];
    const [, , fence, language] = FENCE.exec(text) ?? [];
    const [, kind, rest] = COMMENT.exec(text) ?? [];
    if (!fence && !kind) continue;

    const end = lines.findIndex((each, index) =>
      fence ? index > at && each.text.trim() === fence : index >= at && each.text.includes('-->'),
    );
    if (end < 0) throw new Error(`What opens at line ${line} is never closed.`);
    const body = lines.slice(at + 1, end);
    const argument = rest?.replace('-->', '').trim();
    if (kind === 'example' && argument) body.unshift({ text: argument, line });
    parts.push({ kind: kind ?? 'block', language: language?.toLowerCase(), argument, body, line });
    at = end;
  }
  return parts;
}

function compose(block, context = []) {
  const added = (text) => ({ text, line: block.line });
  const isMarkup = /^\s*</.test(block.body[0]?.text) && />$/.test(block.body.at(-1).text);
  const code = isMarkup ? [added('<>'), ...block.body, added('</>')] : block.body;
  const slot = context.findIndex(({ text }) => text.trim() === SLOT);
  return slot < 0 ? [...context, ...code] : context.toSpliced(slot, 1, ...code);
}

/** The files that a page's examples amount to. Each line remembers its place in the page. */
export function readExamples(markdown) {
  const parts = partsOf(markdown);
  return parts.flatMap((part, index) => {
    const [before, after] = [parts[index - 1], parts[index + 1]];
    if (part.kind === 'file' && part.body.length > 0) {
      return { name: part.argument, lines: part.body, isBlock: false };
    }
    if (part.kind !== 'block') {
      const isUsed =
        after?.kind === 'block' && (part.kind === 'file' || EXTENSIONS[after.language]);
      if (isUsed) return [];
      throw new Error(`The comment at line ${part.line} has no example after it.`);
    }

    const extension = EXTENSIONS[part.language];
    if (before?.kind === 'file' && before.body.length === 0) {
      return { name: before.argument, lines: part.body, isBlock: Boolean(extension) };
    }
    if (!extension) return [];
    const lines = compose(part, before?.kind === 'example' ? before.body : []);
    return { name: `line-${part.line}.${extension}`, lines, isBlock: true };
  });
}
