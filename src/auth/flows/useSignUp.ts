import { currentAuth } from '../session/currentSession';
import { createSignUpFlow } from './signUpFlow';
import { useFlow } from './useFlow';

/** A sign-up in progress. Its actions never reject: they resolve with the flow and its errors. */
export function useSignUp() {
  return useFlow(() => {
    const { adapter, keeper } = currentAuth();
    return createSignUpFlow(adapter.beginSignUp(), keeper.activate);
  });
}
