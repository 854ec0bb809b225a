import { toFlowErrors, useAuthStore } from 'keelson/auth';
import { useEffect, useState } from 'react';

import { NO_ERRORS } from './useAction';

/** Reads something about the account, again whenever the session changes or `reload` is called. */
export function useLoaded<Data>(load: (() => Promise<Data>) | undefined) {
  const session = useAuthStore((state) => state.session);
  const [round, setRound] = useState(0);
  const [result, setResult] = useState<{ data?: Data; errors: typeof NO_ERRORS }>({
    errors: NO_ERRORS,
  });

  useEffect(() => {
    let isCurrent = true;
    if (!session) return;
    load?.().then(
      (data) => isCurrent && setResult({ data, errors: NO_ERRORS }),
      (error: unknown) =>
        isCurrent && setResult((last) => ({ ...last, errors: toFlowErrors(error) })),
    );
    return () => {
      isCurrent = false;
    };
  }, [load, session, round]);

  return { ...result, reload: () => setRound((last) => last + 1) };
}
