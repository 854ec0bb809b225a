type Tone = 'success' | 'warning' | 'error' | 'info';
type Scale = 'xxs' | 'xs' | 'sm' | 'md' | 'lg' | 'xl' | 'xxl';

/** The tokens that the kit reads. `keelson theme` writes a file with all of them. */
export interface KitTheme {
  colors: {
    brand: {
      /** Fills primary buttons and selected controls. Pairs with `text.onBrand`. */
      primary: string;
      hover: string;
      pressed: string;
      /** A tint behind selected items and soft badges. Pairs with `text.brand`. */
      subtle: string;
    };
    background: {
      app: string;
      surface: string;
      /** Menus, dialogs and sheets. */
      elevated: string;
      /** Tracks, skeletons and neutral badges. */
      muted: string;
      hover: string;
      pressed: string;
      /** Snackbars. Pairs with `text.inverse`. */
      inverse: string;
    };
    text: {
      primary: string;
      secondary: string;
      /** Placeholders and captions. */
      muted: string;
      brand: string;
      onBrand: string;
      /** On a fill of `state.success`, `warning`, `error` or `info`. */
      onState: string;
      inverse: string;
    };
    border: {
      /** Dividers and cards. */
      subtle: string;
      /** The outline of inputs and other controls. */
      control: string;
      focus: string;
    };
    icon: { primary: string; secondary: string; brand: string };
    /** Each tone reads as text on any background and on its own `…Background`. */
    state: Record<Tone | `${Tone}Background`, string>;
    overlay: { backdrop: string };
    /** Both ends pair with `text.onBrand`. */
    gradient: { start: string; end: string };
    shadow: { soft: string; strong: string };
  };
  metrics: {
    spacing: Record<Scale, number>;
    spacingV: Record<Scale, number>;
    borderRadius: Record<'xs' | 'sm' | 'md' | 'lg' | 'xl' | 'full', number>;
    iconSize: Record<'xs' | 'sm' | 'md' | 'lg' | 'xl', number>;
  };
  fonts: {
    /** `undefined` is the system's font. */
    family: Record<'body' | 'heading' | 'mono', string | undefined>;
    size: Record<'xs' | 'sm' | 'md' | 'lg' | 'xl' | 'xxl' | 'display', number>;
  };
}
