import { currentAuth } from '../session/currentSession';
import { createSignInFlow } from './signInFlow';
import { useFlow } from './useFlow';

/** A sign-in in progress. Its actions never reject: they resolve with the flow and its errors. */
export function useSignIn() {
  return useFlow(() => {
    const { adapter, keeper } = currentAuth();
    return createSignInFlow(adapter.beginSignIn(), keeper.activate);
  });
}
