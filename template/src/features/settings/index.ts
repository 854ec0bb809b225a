export { PreferencesCard } from './components/PreferencesCard';
