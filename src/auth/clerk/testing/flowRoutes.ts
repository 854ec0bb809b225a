import type { SignInJSON } from '@clerk/expo/types';

import { given, Refusal, type Instance, type Routes } from './instance';
import * as resources from './resources';

export const PROVIDER_PAGE = 'https://provider.example/authorize';

/** Sign-in and sign-up. */
export function flowRoutes(instance: Instance): Routes {
  let password = '';
  const signIn = () => given(instance.signIn);
  const account = () => instance.account(signIn().identifier);
  const change = (changes: Partial<SignInJSON>) => Object.assign(signIn(), changes);
  const complete = () =>
    change({ status: 'complete', created_session_id: instance.startSession(account()) });

  function afterFirstFactor() {
    if (instance.next.signIn) return change(instance.next.signIn);
    if (!account().user.totp_enabled) return complete();
    return change({
      status: 'needs_second_factor',
      supported_second_factors: [{ strategy: 'totp' }],
    });
  }

  function mail() {
    instance.mail(signIn().identifier);
    return signIn();
  }

  function completeSignUp() {
    const signUp = given(instance.signUp);
    const user = resources.user(given(signUp.email_address), signUp.first_name, signUp.last_name);
    instance.accounts.push({ user, password });
    signUp.status = 'complete';
    signUp.created_session_id = instance.startSession({ user, password });
    return signUp;
  }

  return {
    'POST /client/sign_ins'(form) {
      if (instance.sessions.length > 0) throw new Refusal(400, 'session_exists');
      instance.signIn = resources.signIn(form.identifier ?? '');
      if (form.redirect_url) {
        const page = { external_verification_redirect_url: `${PROVIDER_PAGE}/${form.strategy}` };
        return change({ first_factor_verification: resources.verification('unverified', page) });
      }
      const { password: right } = account();
      if (form.identifier?.endsWith('@managed.example')) {
        return change({ supported_first_factors: [{ strategy: 'enterprise_sso' }] });
      }
      if (form.password === undefined) return signIn();
      if (form.password !== right) throw new Refusal(422, 'form_password_incorrect', 'password');
      return afterFirstFactor();
    },
    'GET /client/sign_ins/:id'({ rotating_token_nonce: nonce }) {
      if (!nonce) return signIn();
      // The nonce names whom the provider vouched for.
      change({ identifier: nonce, first_factor_verification: resources.verification('verified') });
      if (instance.accounts.length > 0) return afterFirstFactor();
      return change({ first_factor_verification: resources.verification('transferable') });
    },
    'POST /client/sign_ins/:id/prepare_first_factor': mail,
    'POST /client/sign_ins/:id/prepare_second_factor': mail,
    'POST /client/sign_ins/:id/attempt_first_factor'({ strategy, code }) {
      instance.checkCode(signIn().identifier, code);
      if (strategy === 'email_code') return afterFirstFactor();
      return change({ status: 'needs_new_password' });
    },
    'POST /client/sign_ins/:id/attempt_second_factor'({ strategy, code = '' }) {
      const isRight = strategy === 'totp' && account().totp?.validate({ token: code }) !== null;
      if (!isRight) instance.checkCode(signIn().identifier, code);
      return complete();
    },
    'POST /client/sign_ins/:id/reset_password'(form) {
      account().password = given(form.password);
      return complete();
    },
    'POST /client/sign_ups'(form) {
      const email = form.transfer ? signIn().identifier : given(form.email_address);
      password = form.password ?? '';
      const signUp = resources.signUp(email, form.first_name ?? null, form.last_name ?? null);
      instance.signUp = { ...signUp, ...instance.next.signUp };
      return form.transfer ? completeSignUp() : instance.signUp;
    },
    'POST /client/sign_ups/:id/prepare_verification'() {
      instance.mail(given(instance.signUp?.email_address));
      return instance.signUp;
    },
    'POST /client/sign_ups/:id/attempt_verification'({ code }) {
      instance.checkCode(given(instance.signUp?.email_address), code);
      return completeSignUp();
    },
  };
}
