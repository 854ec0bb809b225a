export { ScreenContainer } from './ScreenContainer';
export type { ScreenContainerProps } from './ScreenContainer.types';
