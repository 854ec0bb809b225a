// Every page passes the audit in all four schemes, both directions and both widths.
import { binOf } from '../binOf.js';
import { runNode } from './testing/runNode.js';
import { scratchFolder } from './testing/scratchFolder.js';

process.env.E2E_FULL = '1';
if (!process.env.E2E_DIST) {
  process.env.E2E_DIST = scratchFolder();
  runNode(['template/scripts/keelson.js', 'build', '--out', process.env.E2E_DIST]);
}
runNode([
  binOf('@playwright/test', 'playwright'),
  'test',
  '--project',
  'app',
  '-g',
  'is accessible',
]);
