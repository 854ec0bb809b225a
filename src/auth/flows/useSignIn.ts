import { useEffect, useState, useSyncExternalStore } from 'react';

import { currentSigners } from '../device/currentSigners';
import { systemBrowser } from '../device/systemBrowser';
import { currentAuth } from '../session/currentSession';
import { readIdentifier, suits } from './identifier';
import { createSignInFlow } from './signInFlow';
import { useAuthMethods } from './useAuthMethods';

function begin() {
  const { adapter, keeper } = currentAuth();
  return createSignInFlow(adapter.beginSignIn(), keeper.activate, currentSigners);
}

/** A sign-in in progress. Its actions never reject: they resolve with the flow and its errors. */
export function useSignIn() {
  const [flow] = useState(begin);
  const state = useSyncExternalStore(flow.subscribe, flow.getSnapshot, flow.getSnapshot);
  const { identifiers, firstFactors } = useAuthMethods();

  useEffect(() => {
    if (systemBrowser.hasReturn('signIn')) void flow.resume();
    return flow.stopWaiting;
  }, [flow]);

  const kind = state.identifier && readIdentifier(state.identifier).kind;
  return {
    ...state,
    ...flow.actions,
    supportedIdentifiers: identifiers,
    supportedFirstFactors: firstFactors.filter((factor) => !kind || suits(factor, kind)),
  };
}

export type SignIn = ReturnType<typeof useSignIn>;
