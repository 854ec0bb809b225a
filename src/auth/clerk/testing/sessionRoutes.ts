import type {
  SessionVerificationJSON,
  SessionWithActivitiesJSON,
  TOTPJSON,
} from '@clerk/expo/types';
import { TOTP } from 'otpauth';

import { given, Refusal, type Instance, type Routes } from './instance';
import * as resources from './resources';

/** What a signed-in device may ask for. */
export function sessionRoutes(instance: Instance): Routes {
  const user = () => instance.caller().user;
  const address = (id: string) => given(user().email_addresses.find((each) => each.id === id));

  const reverification = (status: SessionVerificationJSON['status']): SessionVerificationJSON => ({
    ...{ object: 'session_verification', id: 'sv_1', status, level: 'multi_factor' },
    ...{ first_factor_verification: null, second_factor_verification: null },
    ...{ supported_first_factors: [{ strategy: 'password' }], supported_second_factors: null },
    session: instance.session(),
  });

  const totp = (more: Partial<TOTPJSON>): TOTPJSON => ({
    ...{ object: 'totp', id: 'totp_1', verified: false, created_at: 1, updated_at: 1, ...more },
  });

  const page = (data: object[]) => ({ data, total_count: data.length });

  return {
    'DELETE /client/sessions'() {
      instance.sessions = [];
      return instance.client();
    },
    'POST /client/sessions/:id/remove'(_, id) {
      const removed = { ...instance.session(id), status: 'removed' };
      instance.sessions = instance.sessions.filter((each) => each.id !== id);
      return removed;
    },
    'POST /client/sessions/:id/touch'({ active_organization_id: chosen }, id) {
      const session = instance.session(id);
      session.last_active_organization_id = chosen || null;
      if (chosen) Object.assign(session, { status: 'active', tasks: null });
      return instance.withToken(session);
    },
    'POST /client/sessions/:id/tokens': (_, id) =>
      instance.withToken(instance.session(id)).last_active_token,
    'POST /client/sessions/:id/verify': () => reverification('needs_first_factor'),
    'POST /client/sessions/:id/verify/attempt_first_factor'({ password }) {
      if (password !== instance.caller().password)
        throw new Refusal(422, 'form_password_incorrect');
      instance.needsReverification = false;
      return reverification('complete');
    },
    'PATCH /me': (form) => Object.assign(user(), form),
    'POST /me/change_password'(form) {
      if (instance.needsReverification) throw new Refusal(403, 'session_reverification_required');
      instance.caller().password = given(form.new_password);
      return user();
    },
    'GET /me/sessions/active': (): SessionWithActivitiesJSON[] =>
      instance.sessions.map((session) => ({
        ...session,
        user: null,
        latest_activity: { object: 'session_activity', id: 'act_1', browser_name: 'Firefox' },
      })),
    'POST /me/email_addresses'(form) {
      const added = resources.emailAddress(given(form.email_address).toLowerCase(), 'unverified');
      user().email_addresses.push(added);
      return added;
    },
    'POST /me/email_addresses/:id/prepare_verification'(_, id) {
      instance.mail(address(id).email_address);
      return address(id);
    },
    'POST /me/email_addresses/:id/attempt_verification'({ code }, id) {
      instance.checkCode(address(id).email_address, code);
      return Object.assign(address(id), { verification: resources.verification('verified') });
    },
    'DELETE /me/email_addresses/:id'(_, id) {
      if (instance.needsReverification) throw new Refusal(403, 'session_reverification_required');
      user().email_addresses = user().email_addresses.filter((each) => each.id !== id);
      return { id, deleted: true };
    },
    'POST /me/totp'() {
      const made = (instance.caller().totp = new TOTP());
      return totp({ uri: made.toString(), secret: made.secret.base32 });
    },
    'POST /me/totp/attempt_verification'() {
      user().totp_enabled = true;
      return totp({ verified: true });
    },
    'GET /me/organization_memberships': () => page(user().organization_memberships),
    'GET /me/organization_invitations': () => page([]),
    'POST /organizations'({ name }) {
      const made = resources.membership(given(name));
      user().organization_memberships.push(made);
      return made.organization;
    },
  };
}
