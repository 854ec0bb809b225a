interface OtherTabs {
  /** Runs `task` while no other tab runs one under the same name. */
  alone(name: string, task: () => Promise<void>): Promise<unknown>;
  /** Calls back when another tab changes a stored key with this prefix. */
  onChange(prefix: string, callback: (wasRemoved: boolean) => void): () => void;
}

/** Native has one instance of the app. */
export const otherTabs: OtherTabs = { alone: (_, task) => task(), onChange: () => () => {} };
