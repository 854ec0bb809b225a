import { useCallback, type Ref } from 'react';

function assign<Node>(ref: Ref<Node> | undefined, node: Node | null) {
  if (typeof ref === 'function') ref(node);
  else if (ref) ref.current = node;
}

/** One ref that feeds a component's own and its caller's. */
export function useMergedRef<Node>(own: Ref<Node> | undefined, outer: Ref<Node> | undefined) {
  return useCallback(
    (node: Node | null) => {
      assign(own, node);
      assign(outer, node);
    },
    [own, outer],
  );
}
