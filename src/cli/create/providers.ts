import { CommandError } from '../CommandError.ts';

/** What an app needs, beyond the starter, to sign in with one provider. */
export interface Provider {
  dependencies: string[];
  /** Config plugins for `app.json`. */
  plugins: string[];
  files: Record<string, string>;
  /** What is left for the user to do before the first start. */
  nextStep?: string;
}

const SUPABASE_ADAPTER = `// The one module that names the provider.
import { supabaseAdapter } from 'keelson/auth/supabase';
import { getLanguage } from 'keelson/i18n';

export const adapter = supabaseAdapter({
  url: process.env.EXPO_PUBLIC_SUPABASE_URL,
  publishableKey: process.env.EXPO_PUBLIC_SUPABASE_PUBLISHABLE_KEY,
  language: getLanguage,
});
`;

const SUPABASE_SETTINGS = `# See node_modules/keelson/docs/providers.md for what to set in the Supabase project.
AUTH_PROVIDER=supabase

# The project's address, such as https://example.supabase.co
EXPO_PUBLIC_SUPABASE_URL=

# Its publishable key, which starts with sb_publishable_. Never the secret key: this is in the app.
EXPO_PUBLIC_SUPABASE_PUBLISHABLE_KEY=

# Only for a project that signs tokens with its shared secret.
# SUPABASE_JWT_SECRET=
`;

const CLERK_ADAPTER = `// The one module that names the provider.
import { clerkAdapter } from 'keelson/auth/clerk';

export const adapter = clerkAdapter({
  publishableKey: process.env.EXPO_PUBLIC_CLERK_PUBLISHABLE_KEY,
  // Turn this on when the Clerk instance has organisations.
  organizations: false,
});
`;

const CLERK_SETTINGS = `# See node_modules/keelson/docs/clerk.md for what to set in Clerk's dashboard, and for CSP_SOURCES.
AUTH_PROVIDER=clerk

# The publishable key, which starts with pk_. Never the secret key: this is in the app.
EXPO_PUBLIC_CLERK_PUBLISHABLE_KEY=

# Production needs the web app's address.
# PUBLIC_URL=https://example.com
`;

function hosted(adapter: string, settings: string): Provider['files'] {
  // Git ignores `.env`, so the example is what tells a second clone what to set.
  return { 'src/api/authAdapter.ts': adapter, '.env': settings, '.env.example': settings };
}

export const PROVIDERS: Record<string, Provider> = {
  'better-auth': { dependencies: [], plugins: [], files: {} },
  supabase: {
    dependencies: ['@supabase/supabase-js'],
    plugins: [],
    files: hosted(SUPABASE_ADAPTER, SUPABASE_SETTINGS),
    nextStep: "Before the first start, put your Supabase project's address and key in .env.",
  },
  clerk: {
    dependencies: ['@clerk/expo'],
    plugins: ['@clerk/expo'],
    files: hosted(CLERK_ADAPTER, CLERK_SETTINGS),
    nextStep: 'Before the first start, put your Clerk publishable key in .env.',
  },
};

export function readProvider(text: string): Provider {
  const letters = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '');
  const found = Object.entries(PROVIDERS).find(([name]) => letters(name) === letters(text));
  if (found) return found[1];
  const names = Object.keys(PROVIDERS).join(', ');
  throw new CommandError(`There is no sign-in provider "${text}". Choose one of ${names}.`);
}
