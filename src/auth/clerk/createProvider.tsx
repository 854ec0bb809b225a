import { ClerkProvider, useClerk } from '@clerk/expo';
import { useEffect, type PropsWithChildren } from 'react';

import { createCaches } from './caches';
import type { Loader } from './loader';

// Without this, a request that fails offline resolves as if it had worked.
const EXPERIMENTAL = { rethrowOfflineNetworkErrors: true };

function Handover({ loader }: { loader: Loader }) {
  const clerk = useClerk();
  useEffect(() => loader.attach(clerk), [loader, clerk]);
  return null;
}

/** Only Clerk's provider loads it on the web, and keeps its native views in step elsewhere. */
export function createProvider(publishableKey: string, loader: Loader) {
  const { tokenCache, resourceCache } = createCaches(publishableKey);
  return function Provider({ children }: PropsWithChildren) {
    return (
      <ClerkProvider
        publishableKey={publishableKey}
        tokenCache={tokenCache}
        __experimental_resourceCache={resourceCache}
        experimental={EXPERIMENTAL}
        telemetry={false}
      >
        <Handover loader={loader} />
        {children}
      </ClerkProvider>
    );
  };
}
