/** The hooks that `kitCss` selects on. */
type Part =
  | 'code'
  | 'face'
  | 'face-target'
  | 'field'
  | 'icon'
  | 'input'
  | 'pulse'
  | 'rise'
  | 'scroller'
  | 'selected'
  | 'target'
  | 'viewport';

/** Props that mark a view for the kit's CSS. Native views ignore them. */
export function part(...names: (Part | false | undefined)[]) {
  return { dataSet: { kit: names.filter(Boolean).join(' ') } };
}
