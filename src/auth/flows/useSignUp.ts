import { useState, useSyncExternalStore } from 'react';

import { currentAuth } from '../session/currentSession';
import { createSignUpFlow } from './signUpFlow';

function begin() {
  const { adapter, keeper } = currentAuth();
  return createSignUpFlow(adapter.beginSignUp(), keeper.activate);
}

/** A sign-up in progress. Its actions never reject: they resolve with the flow and its errors. */
export function useSignUp() {
  const [flow] = useState(begin);
  const state = useSyncExternalStore(flow.subscribe, flow.getSnapshot, flow.getSnapshot);
  return { ...state, ...flow.actions };
}
