// Vitest loads this first. Scrypt at its real cost would be most of the time that the server tests
// take. Servers that tests start as processes, the browser tests' among them, pay it in full.
import crypto from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';

const FULL_COST = Symbol.for('keelson.scrypt');
const scrypt = (crypto[FULL_COST] ??= crypto.scrypt);

crypto.scrypt = (password, salt, length, options, done) =>
  scrypt(password, salt, length, { ...options, N: 256 }, done);
syncBuiltinESMExports();
