export { SwipeableRow } from './SwipeableRow';
export type { SwipeableRowProps, SwipeAction } from './SwipeableRow.types';
