import './theme/augmentation';

export { Accordion, type AccordionItem, type AccordionProps } from './Accordion';
export { Alert, type AlertProps } from './Alert';
export { Avatar, type AvatarProps } from './Avatar';
export { Badge, type BadgeProps } from './Badge';
export { Button, type ButtonProps } from './Button';
export { Card, type CardProps } from './Card';
export { Checkbox, type CheckboxProps } from './Checkbox';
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
export { Image, type ImageProps } from './Image';
export { Input, type InputProps } from './Input';
export { KitProvider, type KitProviderProps } from './KitProvider';
export { ListItem, type ListItemProps } from './ListItem';
export { Loading, type LoadingProps } from './Loading';
export { Menu, type MenuItem, type MenuProps } from './Menu';
export { ProgressBar, type ProgressBarProps } from './ProgressBar';
export { RadioGroup, type RadioGroupProps, type RadioOption } from './RadioGroup';
export { ScreenContainer, type ScreenContainerProps } from './ScreenContainer';
export { SearchBar, type SearchBarProps } from './SearchBar';
export {
  SegmentedControl,
  type SegmentedControlProps,
  type SegmentedOption,
} from './SegmentedControl';
export { Select, type SelectOption, type SelectProps } from './Select';
export { Sheet, type SheetHandle, type SheetProps } from './Sheet';
export { Skeleton, type SkeletonProps } from './Skeleton';
export { Slider, type SliderProps } from './Slider';
export { Snackbar, type SnackbarProps, snackbar, type SnackbarOptions } from './Snackbar';
export { StatusBadge, type StatusBadgeProps } from './StatusBadge';
export { SwipeableRow, type SwipeAction, type SwipeableRowProps } from './SwipeableRow';
export { Switch, type SwitchProps } from './Switch';
export { TabBar, type TabBarItem, type TabBarProps } from './TabBar';
export { Tabs, type TabsItem, type TabsProps } from './Tabs';
export { Text, type TextProps } from './Text';
export { TextArea, type TextAreaProps } from './TextArea';
export { AnimatedView } from './motion/AnimatedView';
export { useAnimatedPress } from './motion/useAnimatedPress';
export type { KitTheme } from './theme/KitTheme';
export type { Size, Tone } from './theme/scales';
