// The starter bundles to Hermes bytecode for iOS and Android.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';

import { binOf } from '../binOf.js';
import { runNode } from './testing/runNode.js';
import { scratchFolder } from './testing/scratchFolder.js';

const HERMES_MAGIC = 'c61fbc03c103191f';
const PLATFORMS = ['ios', 'android'];

const out = scratchFolder();
const flags = PLATFORMS.flatMap((platform) => ['--platform', platform]);
runNode([binOf('expo'), 'export', ...flags, '--output-dir', out], 'template');

const { fileMetadata } = JSON.parse(readFileSync(path.join(out, 'metadata.json'), 'utf8'));
for (const platform of PLATFORMS) {
  const bundle = readFileSync(path.join(out, fileMetadata[platform].bundle));
  assert.equal(bundle.toString('hex', 0, 8), HERMES_MAGIC, `${platform} is not Hermes bytecode`);
  assert.ok(bundle.includes('./sign-in.tsx'), `${platform} lacks the starter's routes`);
  console.log(`${platform}: ${(bundle.length / 1e6).toFixed(1)} MB of Hermes bytecode`);
}
