import type { ServerDefinition } from 'keelson/server';

import ar from '../src/locales/ar.json' with { type: 'json' };
import en from '../src/locales/en.json' with { type: 'json' };
import { api } from './api.ts';
import { migrations } from './migrations.ts';

export const definition: ServerDefinition = {
  name: 'Keelson',
  api,
  migrations,
  locales: { en, ar },
};
