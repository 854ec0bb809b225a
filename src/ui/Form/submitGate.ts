/** Keeps a form from being submitted while something holds it: a busy button, or the last submit. */
export function createSubmitGate() {
  const holds = new Set<object>();

  function hold() {
    const token = {};
    holds.add(token);
    return () => void holds.delete(token);
  }

  async function run(submit: () => unknown) {
    if (holds.size > 0) return;
    const release = hold();
    try {
      await submit();
    } finally {
      release();
    }
  }

  return { hold, run };
}
