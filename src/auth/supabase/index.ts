export type { SupabaseOptions } from './project';
export { supabaseAdapter } from './supabaseAdapter';
