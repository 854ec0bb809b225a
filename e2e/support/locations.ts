import path from 'node:path';

export const repository = path.resolve(import.meta.dirname, '../..');
export const starter = path.join(repository, 'template');

/** The production build under test. */
export const build = path.resolve(process.env.E2E_DIST || path.join(starter, 'dist'));
