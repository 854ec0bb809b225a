// Type-checks every ts and tsx block of the README and docs/ against the package.
//
// A block is a whole module, or bare JSX. An HTML comment, which readers don't see, adds the rest:
//   <!-- example       Code for the next block. It goes first, or around a line "@example".
//   <!-- file NAME     A file that the page's examples import. With no code, it names the next block.
// Put the closing --> on a line of its own, unless the comment has only one.
import { globSync, readFileSync } from 'node:fs';

import { checkExamples } from './docs/checkExamples.js';
import { readExamples } from './docs/readExamples.js';

const pages = globSync(['README.md', 'docs/**/*.md']).sort();
const examples = pages.flatMap((page) => {
  try {
    return readExamples(readFileSync(page, 'utf8')).map((example) => ({ ...example, page }));
  } catch (cause) {
    throw new Error(`${page}: ${cause.message}`, { cause });
  }
});

const blocks = examples.filter(({ isBlock }) => isBlock).length;
if (blocks === 0) throw new Error("No examples were found. Run this in the repository's root.");

const errors = checkExamples(examples);
for (const error of errors) console.error(error);
console.log(`Checked ${blocks} examples in ${pages.length} pages: ${errors.length} errors.`);
if (errors.length > 0) process.exitCode = 1;
