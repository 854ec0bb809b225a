import { useEffect } from 'react';
import { create } from 'zustand';

import type { AuthMethods, FirstFactor } from '../../wire';
import { currentSigners } from '../device/currentSigners';
import { devicePasskeys } from '../device/devicePasskeys';
import { currentAuth } from '../session/currentSession';

/** How long a screen should wait for the answer before it shows what it can. */
const PATIENCE_MS = 1500;

const useMethodsStore = create<AuthMethods & { isLoaded: boolean }>(() => ({
  isLoaded: false,
  identifiers: ['email'],
  firstFactors: ['password'],
  secondFactors: [],
  providers: [],
}));

function onThisDevice(methods: AuthMethods): AuthMethods {
  const { idTokens = {}, wallet } = currentSigners();
  const providers = methods.providers
    .map(({ strategies, ...provider }) => ({
      ...provider,
      strategies: strategies.filter((strategy) => strategy === 'oauth' || provider.id in idTokens),
    }))
    .filter(({ strategies }) => strategies.length > 0);
  const possible: Partial<Record<FirstFactor, boolean>> = {
    passkey: devicePasskeys.isSupported(),
    wallet: wallet !== undefined,
    id_token: providers.some(({ strategies }) => strategies.includes('id_token')),
  };
  return {
    ...methods,
    providers,
    firstFactors: methods.firstFactors.filter((factor) => possible[factor] ?? true),
  };
}

let loading: Promise<void> | undefined;

async function load() {
  const giveUp = () => useMethodsStore.setState({ isLoaded: true });
  const timer = setTimeout(giveUp, PATIENCE_MS);
  try {
    const methods = onThisDevice(await currentAuth().adapter.getMethods());
    useMethodsStore.setState({ ...methods, isLoaded: true });
  } catch {
    // Email and password stand in, and the next screen to ask tries again.
    giveUp();
  } finally {
    clearTimeout(timer);
  }
}

/** The ways in that the provider is set up for and this device can use. */
export function useAuthMethods() {
  useEffect(() => {
    loading ??= load().finally(() => (loading = undefined));
  }, []);
  return useMethodsStore((methods) => methods);
}
