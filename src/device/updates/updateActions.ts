import { loadUpdates } from '../libraries';
import { withTimeout } from '../withTimeout';
import { updateState } from './updateState';

const toError = (cause: unknown) => (cause instanceof Error ? cause : new Error(String(cause)));

/**
 * Asks whether there is an update, and never rejects. It downloads nothing, since a downloaded
 * update runs at the next launch whether or not the user agreed.
 */
export async function checkForUpdate({ timeoutMs = 10_000 } = {}): Promise<void> {
  const library = loadUpdates();
  const { status } = updateState.getState();
  if (!library?.isEnabled || (status !== 'idle' && status !== 'current')) return;

  updateState.setState({ status: 'checking', error: null });
  try {
    const found = await withTimeout(library.checkForUpdateAsync(), timeoutMs);
    const isAvailable = found.isAvailable || found.isRollBackToEmbedded;
    updateState.setState({ status: isAvailable ? 'available' : 'current' });
  } catch (cause) {
    updateState.setState({ status: 'idle', error: toError(cause) });
  }
}

/** Downloads the update that was found and restarts the app into it. It never rejects. */
export async function applyUpdate({ timeoutMs = 120_000 } = {}): Promise<void> {
  const library = loadUpdates();
  if (!library || updateState.getState().status !== 'available') return;

  updateState.setState({ status: 'applying', error: null });
  try {
    const fetched = await withTimeout(library.fetchUpdateAsync(), timeoutMs);
    if (fetched.isNew || fetched.isRollBackToEmbedded) await library.reloadAsync();
    else updateState.setState({ status: 'current' });
  } catch (cause) {
    updateState.setState({ status: 'available', error: toError(cause) });
  }
}
