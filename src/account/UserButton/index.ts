export { UserButton, type UserButtonProps } from './UserButton';
