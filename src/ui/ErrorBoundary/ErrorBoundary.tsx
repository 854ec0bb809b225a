import { Component, type ErrorInfo, type ReactNode } from 'react';

import { ErrorFallback } from './ErrorFallback';

export interface ErrorBoundaryProps {
  children: ReactNode;
  /** Replaces the kit's message and its "Try again" button. */
  fallback?: (failure: { error: unknown; retry: () => void }) => ReactNode;
  /** Called with each error that is caught, for reporting. */
  onError?: (error: unknown, info: ErrorInfo) => void;
  /** Called before the children render again, to clear what made them fail. */
  onRetry?: () => void;
  /** A change to this value, such as the route, renders the children again. */
  resetKey?: unknown;
}

interface State {
  /** Wrapped, because code can throw `undefined`. */
  failure?: { error: unknown };
}

export class ErrorBoundary extends Component<ErrorBoundaryProps, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } };
  }

  override componentDidCatch(error: unknown, info: ErrorInfo) {
    this.props.onError?.(error, info);
  }

  override componentDidUpdate(previous: ErrorBoundaryProps, previousState: State) {
    // A key that changed in the very render that failed is the cause, not the cure.
    const alreadyFailed = previousState.failure && this.state.failure;
    if (alreadyFailed && !Object.is(previous.resetKey, this.props.resetKey)) this.retry();
  }

  private retry = () => {
    this.props.onRetry?.();
    this.setState({ failure: undefined });
  };

  override render() {
    const { children, fallback } = this.props;
    const { failure } = this.state;
    if (!failure) return children;
    return fallback ? (
      fallback({ ...failure, retry: this.retry })
    ) : (
      <ErrorFallback retry={this.retry} />
    );
  }
}
