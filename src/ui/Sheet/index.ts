export { Sheet } from './Sheet';
export type { SheetHandle, SheetProps } from './Sheet.types';
