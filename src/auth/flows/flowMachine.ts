import { assign, createActor, fromPromise, setup, waitFor } from 'xstate';

import { NO_ERRORS, toFlowErrors, type FlowErrors } from './flowErrors';

/** Asks the provider for one step, and gives what changes in the flow. */
export type Request<State> = (state: State, signal: AbortSignal) => Promise<Partial<State>>;

export type FlowSnapshot<State> = State & { fetchStatus: 'idle' | 'fetching'; errors: FlowErrors };

/**
 * What sign-in and sign-up share: one request at a time, failures kept as values, and a late answer
 * dropped when the flow has been reset or cancelled meanwhile.
 */
function flowMachine<State extends { status: string }>(initial: State) {
  return setup({
    types: {
      context: {} as { state: State; errors: FlowErrors },
      events: {} as { type: 'request'; request: Request<State> } | { type: 'reset' },
    },
    actors: {
      ask: fromPromise<Partial<State>, { state: State; request?: Request<State> }>(
        async ({ input, signal }) => input.request?.(input.state, signal) ?? {},
      ),
    },
  }).createMachine({
    context: { state: initial, errors: NO_ERRORS },
    initial: 'idle',
    on: { reset: { target: '.idle', actions: assign({ state: initial, errors: NO_ERRORS }) } },
    states: {
      idle: {
        on: {
          request: {
            guard: ({ context }) => context.state.status !== 'complete',
            target: 'fetching',
            actions: assign({ errors: NO_ERRORS }),
          },
        },
      },
      fetching: {
        invoke: {
          src: 'ask',
          input: ({ context, event }) => ({
            state: context.state,
            request: event.type === 'request' ? event.request : undefined,
          }),
          onDone: {
            target: 'idle',
            actions: assign({
              state: ({ context, event }) => ({ ...context.state, ...event.output }),
            }),
          },
          onError: {
            target: 'idle',
            actions: assign({ errors: ({ event }) => toFlowErrors(event.error) }),
          },
        },
      },
    },
  });
}

export function startFlow<State extends { status: string }>(initial: State) {
  const actor = createActor(flowMachine(initial)).start();
  function read(): FlowSnapshot<State> {
    const { context, value } = actor.getSnapshot();
    return { ...context.state, errors: context.errors, fetchStatus: value };
  }
  let snapshot = read();
  actor.subscribe(() => (snapshot = read()));

  return {
    getSnapshot: () => snapshot,
    subscribe: (listener: () => void) => actor.subscribe(listener).unsubscribe,
    reset: () => actor.send({ type: 'reset' }),
    /** Resolves with the flow once it is idle again. A second press meanwhile joins the first. */
    async request(request: Request<State>) {
      actor.send({ type: 'request', request });
      await waitFor(actor, ({ value }) => value === 'idle');
      return snapshot;
    },
  };
}
