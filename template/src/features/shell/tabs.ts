import House from 'lucide-react-native/icons/house';
import Package from 'lucide-react-native/icons/package';
import Settings from 'lucide-react-native/icons/settings';

/** The tabs, in order. `key` is the route's name under `app/(app)`; `label` is a locale key. */
export const tabs = [
  { key: 'index', href: '/', label: 'home.tab', icon: House },
  { key: 'products', href: '/products', label: 'products.title', icon: Package },
  { key: 'settings', href: '/settings', label: 'settings.title', icon: Settings },
] as const;
