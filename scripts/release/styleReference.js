// The browser's random sheets, through more changes of the world than `npm test` has time for.
import { binOf } from '../binOf.js';
import { runNode } from './testing/runNode.js';

process.env.STYLE_WORLDS = '40';
runNode([binOf('@playwright/test', 'playwright'), 'test', '--project=style', 'reference']);
