/** Something that is wrong, and what to do about it. */
export interface Finding {
  problem: string;
  fix: string;
}

/** What a check saw. A note is worth knowing, and fails nothing. */
export interface Report {
  findings: Finding[];
  notes: string[];
}

export function printReport(title: string, { findings, notes }: Report): void {
  console.log(`${findings.length > 0 ? '✗' : '✓'} ${title}`);
  // A run of findings with one fix gives it once.
  findings.forEach(({ problem, fix }, index) => {
    console.log(`    ${problem}`);
    if (fix !== findings[index + 1]?.fix) console.log(`      Fix: ${fix}`);
  });
  for (const note of notes) console.log(`    Note: ${note}`);
}
