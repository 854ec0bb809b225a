// Expo loads metro.config with no export condition of ours, so this file makes the choice between
// source and build. It has no top-level await, so that a CommonJS config can require it.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

import { cliModule } from './cliModule.js';

const require = createRequire(import.meta.url);

export const { withKeelson } = require(fileURLToPath(cliModule('metro/index')));
