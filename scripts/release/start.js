// `npm start` itself serves an app to sign in to, and leaves no process behind.
import { binOf } from '../binOf.js';
import { runNode } from './testing/runNode.js';

runNode([binOf('vitest'), 'run', '--project=commands']);
runNode([binOf('@playwright/test', 'playwright'), 'test', '--project', 'start']);
