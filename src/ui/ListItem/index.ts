export { ListItem } from './ListItem';
export type { ListItemProps } from './ListItem.types';
