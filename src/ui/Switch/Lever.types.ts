/** What each platform draws. The row around it takes the presses, so it can't disagree with `on`. */
export interface LeverProps {
  on: boolean;
  /** Hovered or pressed. */
  active: boolean;
}
