import type { User } from './session.ts';

/** What the app and the server read of Supabase's user. */
export interface SupabaseUser {
  id: string;
  email?: string;
  phone?: string;
  is_anonymous?: boolean;
  app_metadata?: Record<string, unknown>;
  user_metadata?: Record<string, unknown>;
  factors?: { id: string; status: string; factor_type: string }[];
}

const firstText = (...values: unknown[]) =>
  values.find((value): value is string => typeof value === 'string' && value !== '');

export function fromSupabaseUser({ id, email, phone, user_metadata: own }: SupabaseUser): User {
  return {
    id,
    name: typeof own?.name === 'string' ? own.name : (firstText(own?.full_name) ?? ''),
    email: email || null,
    image: firstText(own?.avatar_url, own?.picture) ?? null,
    username: null,
    phoneNumber: phone ? phone.replace(/^\+?/, '+') : null,
  };
}

export const verifiedFactors = ({ factors }: SupabaseUser) =>
  factors?.filter(({ status }) => status === 'verified') ?? [];

/** Supabase hands out a working token after the first factor. Only its `aal` claim differs. */
export const owesSecondFactor = (user: SupabaseUser, aal: unknown) =>
  aal !== 'aal2' && verifiedFactors(user).length > 0;
