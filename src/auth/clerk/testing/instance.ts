import type {
  ClerkAPIErrorJSON,
  ClientJSON,
  SessionJSON,
  SignInJSON,
  SignUpJSON,
  UserJSON,
} from '@clerk/expo/types';
import type { TOTP } from 'otpauth';

import * as resources from './resources';

export type Form = Record<string, string>;

/** By method and path, with each id written `:id`. */
export type Routes = Record<string, (form: Form, id: string) => object | null>;

export class Refusal {
  status: number;
  errors: ClerkAPIErrorJSON[];
  constructor(status: number, code: string, param_name?: string) {
    this.status = status;
    this.errors = [{ code, message: code, long_message: `Clerk: ${code}`, meta: { param_name } }];
  }
}

export function given<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new Refusal(404, 'resource_not_found');
  return value;
}

export interface Account {
  user: UserJSON;
  password: string;
  totp?: TOTP;
}

const encode = (json: object) => Buffer.from(JSON.stringify(json)).toString('base64url');

/** What one Clerk instance knows, with a single device as its client. */
export class Instance {
  accounts: Account[] = [];
  sessions: SessionJSON[] = [];
  signIn: SignInJSON | null = null;
  signUp: SignUpJSON | null = null;
  settings = resources.userSettings();
  codes = new Map<string, string>();
  /** Added to each token. */
  claims = {};
  /** Laid over the next sign-in whose first factor is right, or the next sign-up or session. */
  next: {
    signIn?: Partial<SignInJSON>;
    signUp?: Partial<SignUpJSON>;
    session?: Partial<SessionJSON>;
  } = {};
  needsReverification = false;

  account(email: string | null): Account {
    const found = this.accounts.find(({ user }) =>
      user.email_addresses.some((each) => each.email_address === email?.toLowerCase()),
    );
    if (!found) throw new Refusal(422, 'form_identifier_not_found', 'identifier');
    return found;
  }

  session(id?: string): SessionJSON {
    const found = this.sessions.find((each) => id === undefined || each.id === id);
    if (!found) throw new Refusal(401, 'signed_out');
    return found;
  }

  caller(): Account {
    return this.account(given(this.session().user.email_addresses[0]).email_address);
  }

  startSession({ user }: Account): string {
    const session = { ...resources.session(user), ...this.next.session };
    this.sessions.push(session);
    return session.id;
  }

  mail(email: string) {
    this.codes.set(email.toLowerCase(), String(424_200 + this.codes.size));
  }

  checkCode(email: string, code: string | undefined) {
    if (code && code === this.codes.get(email.toLowerCase())) return;
    throw new Refusal(422, 'form_code_incorrect', 'code');
  }

  /** Renews the session's token, which is unsigned. */
  withToken(session: SessionJSON): SessionJSON {
    const iat = Math.floor(Date.now() / 1000);
    const claims = { sub: session.user.id, sid: session.id, iat, exp: iat + 60, ...this.claims };
    session.last_active_token.jwt = `${encode({ alg: 'none' })}.${encode(claims)}.none`;
    return session;
  }

  client(): ClientJSON {
    return {
      object: 'client',
      id: 'client_1',
      sessions: this.sessions.map((session) => this.withToken(session)),
      sign_in: this.signIn?.status === 'complete' ? null : this.signIn,
      sign_up: this.signUp?.status === 'complete' ? null : this.signUp,
      last_active_session_id: this.sessions[0]?.id ?? null,
      last_authentication_strategy: null,
      cookie_expires_at: null,
      created_at: 1,
      updated_at: Date.now(),
    };
  }
}
