// No file, export or dependency is unused, and none that is used is undeclared.
import { binOf } from '../binOf.js';
import { runNode } from './testing/runNode.js';

runNode([binOf('knip'), '--no-progress']);
