import type { ServerDefinition } from 'keelson/server';

import app from '../app.json' with { type: 'json' };
import ar from '../src/locales/ar.json' with { type: 'json' };
import en from '../src/locales/en.json' with { type: 'json' };
import { access } from './access.ts';
import { api } from './api.ts';
import { migrations } from './migrations.ts';

export const definition: ServerDefinition = {
  name: app.expo.name,
  scheme: app.expo.scheme,
  api,
  migrations,
  access,
  locales: { en, ar },
};
