import type { Blocked, Write } from './Plan.ts';

export function describeWrites(writes: Write[]): string {
  return writes
    .map(({ file, original }) => `${original ? 'edit  ' : 'create'}  ${file}`)
    .join('\n');
}

export function describeBlocked(blocked: Blocked[]): string {
  const paragraphs = blocked.map(({ edit, reason }) => {
    const addition = edit.byHand.replace(/^(?=.)/gm, '    ');
    return `Can't edit ${edit.file}: ${reason}. It needs:\n\n${addition}`;
  });
  return paragraphs.join('\n\n');
}
