import { assign, createActor, fromPromise, setup, waitFor } from 'xstate';

import { ApiError } from '../../http';
import { NO_ERRORS, toFlowErrors, type FlowErrors } from './flowErrors';

export interface Request<State extends { status: string }> {
  /** The statuses in which the request makes sense. */
  from: State['status'][];
  /** Asks the provider for one step, and gives what changes in the flow. */
  run(state: State, signal: AbortSignal): Promise<Partial<State>>;
  /** What changes when the provider refuses. */
  onRefusal?(state: State, code: string): Partial<State>;
}

export type FlowSnapshot<State> = State & { fetchStatus: 'idle' | 'fetching'; errors: FlowErrors };

interface Context<State> {
  state: State;
  errors: FlowErrors;
}

interface Job<State extends { status: string }> {
  state: State;
  request?: Request<State>;
}

/** The names that a flow gives to the provider's fields. */
type FieldNames = Record<string, string>;

async function perform<State extends { status: string }>(
  { state, request }: Job<State>,
  signal: AbortSignal,
  fieldNames: FieldNames,
): Promise<Context<State>> {
  if (!request?.from.includes(state.status)) {
    const message = `That step can't be taken while the status is "${state.status}".`;
    return { state, errors: { fields: {}, global: { code: 'WRONG_STEP', message } } };
  }
  try {
    return { state: { ...state, ...(await request.run(state, signal)) }, errors: NO_ERRORS };
  } catch (error) {
    const refused = error instanceof ApiError && error.status >= 400 && error.status < 500;
    const changes = refused ? request.onRefusal?.(state, error.code) : undefined;
    return { state: { ...state, ...changes }, errors: toFlowErrors(error, fieldNames) };
  }
}

/**
 * What sign-in and sign-up share: one request at a time, failures kept as values, and a late answer
 * dropped once the flow has moved on. `waiting` is a request that any other may interrupt.
 */
function flowMachine<State extends { status: string }>(initial: State, fieldNames: FieldNames) {
  type Event =
    { type: 'request' | 'wait'; request: Request<State> } | { type: 'reset' | 'stopWaiting' };

  const machine = setup({
    types: { context: {} as Context<State>, events: {} as Event },
    actors: {
      perform: fromPromise<Context<State>, Job<State>>(({ input, signal }) =>
        perform(input, signal, fieldNames),
      ),
    },
    actions: { clearErrors: assign({ errors: NO_ERRORS }) },
  });
  const job = ({ context, event }: { context: Context<State>; event: Event }) => ({
    state: context.state,
    request: 'request' in event ? event.request : undefined,
  });
  const request = { target: 'fetching', actions: 'clearErrors' } as const;

  return machine.createMachine({
    context: { state: initial, errors: NO_ERRORS },
    initial: 'idle',
    on: { reset: { target: '.idle', actions: assign({ state: initial, errors: NO_ERRORS }) } },
    states: {
      idle: { on: { request, wait: 'waiting' } },
      fetching: {
        invoke: {
          src: 'perform',
          input: job,
          onDone: { target: 'idle', actions: assign(({ event }) => event.output) },
        },
      },
      waiting: {
        on: { request, stopWaiting: 'idle' },
        invoke: {
          src: 'perform',
          input: job,
          onDone: { target: 'idle', actions: assign(({ event }) => event.output) },
        },
      },
    },
  });
}

export function startFlow<State extends { status: string }>(
  initial: State,
  fieldNames: FieldNames,
) {
  const actor = createActor(flowMachine(initial, fieldNames)).start();
  function read(): FlowSnapshot<State> {
    const { context, value } = actor.getSnapshot();
    const fetchStatus = value === 'fetching' ? value : 'idle';
    return { ...context.state, errors: context.errors, fetchStatus };
  }
  let snapshot = read();
  actor.subscribe(() => (snapshot = read()));

  return {
    getSnapshot: () => snapshot,
    subscribe: (listener: () => void) => actor.subscribe(listener).unsubscribe,
    reset: () => actor.send({ type: 'reset' }),
    wait: (request: Request<State>) => actor.send({ type: 'wait', request }),
    stopWaiting: () => actor.send({ type: 'stopWaiting' }),
    /** Resolves with the flow once it has its answer. A second press meanwhile joins the first. */
    async request(request: Request<State>) {
      actor.send({ type: 'request', request });
      await waitFor(actor, ({ value }) => value !== 'fetching');
      return snapshot;
    },
  };
}
