export { Icon } from './Icon';
export type { IconProps, IconSource } from './Icon.types';
