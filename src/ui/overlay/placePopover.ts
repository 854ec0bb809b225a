interface Size {
  width: number;
  height: number;
}

interface Anchor {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export const VIEWPORT_MARGIN = 8;
const GAP = 4;

const clamp = (value: number, min: number, max: number) => Math.max(Math.min(value, max), min);

/** Under its anchor and level with its start, or wherever else keeps all of it in the viewport. */
export function placePopover(anchor: Anchor, panel: Size, viewport: Size, rightToLeft: boolean) {
  const below = viewport.height - anchor.bottom - GAP - VIEWPORT_MARGIN;
  const above = anchor.top - GAP - VIEWPORT_MARGIN;
  const goesBelow = panel.height <= below || below >= above;
  const height = Math.min(
    panel.height,
    goesBelow ? below : above,
    viewport.height - 2 * VIEWPORT_MARGIN,
  );
  const top = goesBelow ? anchor.bottom + GAP : anchor.top - GAP - height;

  const maxLeft = viewport.width - panel.width - VIEWPORT_MARGIN;
  const edges = [anchor.left, anchor.right - panel.width];
  if (rightToLeft) edges.reverse();
  const left = edges.find((edge) => edge >= VIEWPORT_MARGIN && edge <= maxLeft) ?? anchor.left;

  return {
    top: clamp(top, VIEWPORT_MARGIN, viewport.height - height - VIEWPORT_MARGIN),
    left: clamp(left, VIEWPORT_MARGIN, maxLeft),
    height,
  };
}
