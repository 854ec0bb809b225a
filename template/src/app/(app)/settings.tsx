export { SettingsScreen as default } from '@/features/settings/components/SettingsScreen';
