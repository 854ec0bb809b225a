// ESLint loads its config with no export condition of ours, so this file makes the choice between
// source and build. It has no top-level await, so that a CommonJS config can require it.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';

const isCheckout = existsSync(new URL('../src/lint/index.ts', import.meta.url));
const require = createRequire(import.meta.url);

export default require(isCheckout ? '../src/lint/index.ts' : '../dist/lint/index.js').default;
