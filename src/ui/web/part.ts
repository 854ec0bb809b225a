/** The hooks that `kitCss` selects on. */
type Part =
  | 'code'
  | 'face'
  | 'face-target'
  | 'field'
  | 'glide'
  | 'icon'
  | 'ink'
  | 'input'
  | 'outlined'
  | 'pulse'
  | 'rise'
  | 'scroller'
  | 'selected'
  | 'sweep'
  | 'target'
  | 'viewport';

/** Props that mark a view for the kit's CSS. Native views ignore them. */
export function part(...names: (Part | false | undefined)[]) {
  return { dataSet: { kit: names.filter(Boolean).join(' ') } };
}
