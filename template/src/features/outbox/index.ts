export { OutboxBanner } from './components/OutboxBanner';
export { useConfirmSignOut } from './components/useConfirmSignOut';
