import { loadUpdates } from '../libraries';
import { onForeground } from '../onForeground';
import { checkForUpdate } from './updateActions';
import { updateState } from './updateState';

const RECHECK_AFTER_MS = 60 * 60 * 1000;

export interface UpdateOptions {
  /** Called once if updates failed so badly that the app fell back to the code it was built with. */
  onEmergencyLaunch(error: Error): void;
  /** How long a check may take. Defaults to 10,000. */
  timeoutMs?: number;
}

let hasReportedLaunch = false;

/**
 * Checks for an update now, and on a return to the app after an hour or a failed check. Call it
 * from an effect, so that the first render never waits; it returns the clean-up.
 */
export function startUpdates({ onEmergencyLaunch, timeoutMs }: UpdateOptions): () => void {
  const library = loadUpdates();
  // Before `isEnabled`, which an emergency can turn off.
  if (library?.isEmergencyLaunch && !hasReportedLaunch) {
    hasReportedLaunch = true;
    const reason = library.emergencyLaunchReason ?? 'No reason was given.';
    onEmergencyLaunch(new Error(`The app fell back to the code it was built with. ${reason}`));
  }
  if (!library?.isEnabled) return () => {};

  let checkedAt = 0;
  function check() {
    const hasAnswer = updateState.getState().status !== 'idle';
    if (hasAnswer && Date.now() - checkedAt < RECHECK_AFTER_MS) return;
    checkedAt = Date.now();
    void checkForUpdate({ timeoutMs });
  }
  check();
  const subscription = onForeground(check);
  return () => subscription.remove();
}
