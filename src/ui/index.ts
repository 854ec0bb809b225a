import './theme/augmentation';

export { Alert, type AlertProps } from './Alert';
export { Avatar, type AvatarProps } from './Avatar';
export { Badge, type BadgeProps } from './Badge';
export { Button, type ButtonProps } from './Button';
export { Card, type CardProps } from './Card';
export { Chip, type ChipProps } from './Chip';
export { CodeInput, type CodeInputProps } from './CodeInput';
export { Dialog, type DialogProps } from './Dialog';
export { Divider, type DividerProps } from './Divider';
export { EmptyState, type EmptyStateProps } from './EmptyState';
export { ErrorBoundary, type ErrorBoundaryProps } from './ErrorBoundary';
export { Form, type FormProps } from './Form';
export { FormField, type FieldControlProps, type FormFieldProps } from './FormField';
export { Icon, type IconProps, type IconSource } from './Icon';
export { IconButton, type IconButtonProps } from './IconButton';
export { Input, type InputProps } from './Input';
export { KitProvider, type KitProviderProps } from './KitProvider';
export { ListItem, type ListItemProps } from './ListItem';
export { Loading, type LoadingProps } from './Loading';
export { ScreenContainer, type ScreenContainerProps } from './ScreenContainer';
export { SearchBar, type SearchBarProps } from './SearchBar';
export {
  SegmentedControl,
  type SegmentedControlProps,
  type SegmentedOption,
} from './SegmentedControl';
export { Skeleton, type SkeletonProps } from './Skeleton';
export { Snackbar, type SnackbarProps, snackbar, type SnackbarOptions } from './Snackbar';
export { TabBar, type TabBarItem, type TabBarProps } from './TabBar';
export { Text, type TextProps } from './Text';
export { TextArea, type TextAreaProps } from './TextArea';
export { AnimatedView } from './motion/AnimatedView';
export { useAnimatedPress } from './motion/useAnimatedPress';
export type { KitTheme } from './theme/KitTheme';
export type { Size, Tone } from './theme/scales';
